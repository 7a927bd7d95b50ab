package run

import (
	"fmt"
	"time"

	"ferrers/engine/clique"
	"ferrers/engine/internal/file"
	"ferrers/engine/search/internal/checkpoint"
	"ferrers/engine/search/internal/forecast"
	"ferrers/engine/search/internal/prooflog"
)

// save brings the state up to date, and writes the checkpoint if there is one.
func (t *task) save(solver *clique.Solver) error {
	var (
		best  clique.Result
		open  []*clique.Case
		steps *prooflog.Mark
		err   error
	)
	solver.Snapshot(func(now clique.Result, cases []*clique.Case) {
		best, open = now, cases
		t.noteEffort()
		if t.steps != nil && t.checkpoint != nil { // the solver waits, so these steps lead to just these cases
			steps = new(prooflog.Mark)
			*steps, err = t.steps.Mark()
		}
	})
	t.state.Last().Update(t.graph, best)
	if err != nil || t.checkpoint == nil {
		return err
	}

	t.state.Open = t.naming().EncodeCases(open)
	t.state.Lessons, t.state.Habits = nil, nil
	if len(open) > 0 {
		t.state.Lessons = t.naming().EncodeLessons(solver.Lessons())
		t.state.Habits = solver.Habits()
	}
	err = t.checkpoint.Save(steps)
	t.saved = time.Now()
	return err
}

// saveAndGoOn is save for a search that has not ended. If only the name was refused, the next save may do better.
func (t *task) saveAndGoOn(solver *clique.Solver) error {
	err := t.save(solver)
	if refusal := file.DropUnnamed(err); refusal != nil {
		const warning = "cannot replace %s (%v); the search goes on, and will try again"
		t.options.Tell(fmt.Sprintf(warning, t.options.Checkpoint, refusal))
		return nil
	}
	return err
}

// noteEffort adds what the solver has done since the last call to the state, if that keeps it.
func (t *task) noteEffort() {
	if t.census == nil {
		return
	}
	now := time.Now()
	effort := &checkpoint.Effort{Census: forecast.Census{}, Began: t.began, Saved: now}
	if before := t.state.Effort; before != nil {
		effort.Census.Add(before.Census)
		effort.Searching = before.Searching
	}
	effort.Census.Add(t.census)
	clear(t.census)
	effort.Preparing = now.Sub(t.began)
	if !t.started.IsZero() {
		effort.Preparing = t.started.Sub(t.began)
		effort.Searching += now.Sub(t.noted)
	}
	t.state.Effort, t.noted = effort, now
}
