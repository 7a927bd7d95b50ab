package branch

import (
	"slices"

	"ferrers/engine/clique/internal/packing"
	"ferrers/engine/clique/internal/scaled"
)

// serve is the main loop, which each thread runs. Until no case is open, it takes up the one with the highest bound,
// and closes, narrows or splits it. In between it goes on trips for better cliques.
//
// All in this file runs with the mutex held, except for the work on a case.
func (s *Solver) serve(thread int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	defer s.wake.Broadcast()

	var w *worker // made when first needed, since an easy search has no work for most threads
	for s.listen(); !s.ended(); s.listen() {
		if s.open.len() == 0 {
			s.wake.Wait() // for the cases that other threads work on
			continue
		}
		if w == nil {
			w = s.newWorker(mix(s.options.Seed, uint64(thread)))
		}
		if s.plan.tripsDue() {
			s.improve(w)
		} else {
			s.prove(w)
		}
		s.wake.Broadcast()
	}
}

// ended reports whether the search is over, and if so tells the threads that are still at work.
func (s *Solver) ended() bool {
	o := &s.options
	open := s.open.len() + len(s.active)
	outOfWork := o.Work > 0 && s.plan.total() >= o.Work
	if open == 0 || outOfWork || o.Enough != nil && o.Enough(open+s.open.planned, s.nodes) {
		s.stop.Store(true)
	}
	return s.stop.Load()
}

// prove replaces one open case by what is left of it once it is bounded.
func (s *Solver) prove(w *worker) {
	c := s.open.pop()
	s.active = append(s.active, c)
	w.proving = true
	w.best = s.best

	s.mutex.Unlock()
	parts, steps := w.explore(c)
	s.mutex.Lock()

	s.active = slices.DeleteFunc(s.active, func(a *Case) bool { return a == c })
	s.nodes++
	s.pace = w.pace
	work := w.spent()
	s.plan.proving += work
	s.tellExplored(c, work, parts)
	s.record(steps...)
	for _, part := range parts {
		if part.mayBeat(s.best.Value) {
			s.open.push(part)
		} else {
			s.close(part)
		}
	}
	s.offer(w.best)
}

func (s *Solver) tellExplored(c *Case, work int64, parts []*Case) {
	if s.options.Explored == nil {
		return
	}
	var gaps []float64
	for _, part := range parts {
		if part.mayBeat(s.best.Value) {
			gaps = append(gaps, scaled.Log2(part.gap(s.best.Value)))
		}
	}
	s.options.Explored(scaled.Log2(c.gap(s.best.Value)), work, gaps)
}

// listen takes up a clique that is offered from elsewhere.
func (s *Solver) listen() {
	select {
	case offered := <-s.options.Offers:
		if _, err := s.packing.FreeBeside(offered); err == nil {
			s.offer(s.packing.Weigh(offered))
		}
	default:
	}
}

// improve takes the worker's trip one case further, and begins one if it is on none.
func (s *Solver) improve(w *worker) {
	if w.trip == nil {
		w.trip = s.plan.nextTrip(s.best.Vertices, s.open.peek(), w.random)
	}
	w.proving = false
	w.best = s.best

	s.mutex.Unlock()
	over := w.advance(w.trip)
	s.mutex.Lock()

	s.plan.chargeTrip(w.trip, w.spent())
	if s.offer(w.best) {
		s.plan.tripPaid()
	}
	if over {
		s.plan.endTrip(w.trip)
		w.trip = nil
	}
}

// offer keeps a clique if it is the best, closes the cases that it beats, and reports whether it is the best.
func (s *Solver) offer(found *packing.Clique) bool {
	kept := s.keep(found)
	if kept {
		s.closeBeaten()
	}
	return kept
}

func (s *Solver) keep(found *packing.Clique) bool {
	if found.Value.Cmp(s.best.Value) <= 0 {
		return false
	}
	s.best = found
	if s.options.Improved != nil {
		s.options.Improved(s.result())
	}
	return true
}

// closeBeaten closes the open cases whose bound the best clique has reached.
func (s *Solver) closeBeaten() {
	for _, c := range s.open.prune(s.best.Value) {
		s.close(c)
	}
}

func (s *Solver) close(c *Case) { s.record(Step{Move: Resume, Label: c.Label}, Step{Move: Close}) }

func (s *Solver) record(steps ...Step) {
	if s.options.Record != nil {
		s.options.Record(steps)
	}
}
