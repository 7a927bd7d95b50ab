package branch

import (
	"math/rand/v2"

	"ferrers/engine/clique/internal/coverbound"
	"ferrers/engine/clique/internal/melt"
	"ferrers/engine/clique/internal/packing"
	"ferrers/engine/clique/internal/plunge"
	"ferrers/engine/clique/internal/pricebound"
)

// A worker is what one thread needs to bound and split one case at a time, without the mutex of the solver.
type worker struct {
	packing *packing.Packing
	history *history
	stopped func() bool
	random  *rand.Rand

	pace
	// For a packing of sets.
	prices *pricebound.Bounder
	// For a packing of words.
	covers  *coverbound.Bounder
	plunger *plunge.Plunger
	melter  *melt.Melter
	lean    bool // it makes lean starts, since memory is short

	recorded bool // somebody listens to the steps of the proof
	proving  bool // the case at hand is part of the proof, and not of a trip

	best *packing.Clique // the best clique when the case was taken up, or a better one found since
	trip *trip           // that the worker is on, or nil
	work int64
}

func (s *Solver) newWorker(seed uint64) *worker {
	w := &worker{
		packing:  s.packing,
		history:  s.history,
		pace:     s.pace,
		stopped:  s.stop.Load,
		recorded: s.options.Record != nil,
		lean:     s.options.Memory > 0,
		random:   rand.New(rand.NewPCG(seed, 0)),
	}
	if s.packing.Words() != nil {
		w.covers = coverbound.New(s.packing)
		w.plunger = plunge.New(s.packing, w.covers)
		w.melter = melt.New(s.packing, w.random)
	} else {
		w.prices = pricebound.New(s.packing)
	}
	return w
}

// spent returns the work done since the last call.
func (w *worker) spent() int64 {
	work := w.work
	w.work = 0
	return work
}

// explore closes a case, or narrows it, or splits it. The parts hold all its cliques that beat w.best, or one as
// heavy for each, and the steps prove that.
func (w *worker) explore(c *Case) (parts []*Case, steps []Step) {
	if len(c.Fan) > 0 {
		return w.fan(c)
	}
	n := w.narrow(c)
	if n.stuck && w.prices != nil {
		n = w.insist(n)
	}
	steps = append([]Step{{Move: Resume, Label: c.Label}}, n.steps...)
	if n.rest == nil {
		return nil, append(steps, Step{Move: Close})
	}

	var splitting []Step
	if n.stuck {
		parts, splitting = w.split(n)
	}
	if parts == nil {
		return []*Case{n.rest}, append(steps, Step{Move: Park, Label: n.rest.Label})
	}
	return parts, append(steps, splitting...)
}

// split splits what a narrowing has left, unless that has no free vertex. For words it only plans that.
func (w *worker) split(n narrowing) (parts []*Case, steps []Step) {
	if n.rest.Free.Next(0) < 0 {
		return nil, nil
	}
	if w.covers != nil {
		n.rest.Fan = w.planFan(n.rest)
		return nil, nil
	}
	with, without, steps := w.splitAsChosen(n, w.chooseByTrial(n))
	return []*Case{with, without}, steps
}
