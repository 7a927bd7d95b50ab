package branch

import (
	"context"
	"slices"

	"ferrers/engine/clique/internal/scaled"
)

// A piece is an open case with a guess at the work in it.
type piece struct {
	*Case
	size float64 // the logarithm of its gap, less one for each split
}

// Divide splits open cases until there are at least so many, or none has a free vertex, or ctx ends. Call it after
// Run. The parts are not bounded: they keep the bound of their parent.
func (s *Solver) Divide(ctx context.Context, count int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()

	w := s.newWorker(s.options.Seed)
	var pieces []piece
	for _, c := range s.unfold(w, count) {
		pieces = append(pieces, piece{Case: c, size: scaled.Log2(c.gap(s.best.Value))})
	}
	for len(pieces) > 0 && len(pieces)+s.open.len() < count && ctx.Err() == nil {
		i := largest(pieces)
		parent := pieces[i]
		pieces = slices.Delete(pieces, i, i+1)

		v := parent.Free.Next(0) // the heaviest word is nearly as good to split on as the one that a cover chooses
		if w.prices != nil {
			priced := parent.forPrices(s.best.Value)
			w.prices.Glance(priced)
			v = w.choose(w.doubtful(parent.Free), parent.Free, priced.Gap).vertex
		}
		if v < 0 {
			s.open.push(parent.Case)
			continue
		}
		with, without, splitting := parent.split(s.packing, v)
		resume := []Step{{Move: Resume, Label: parent.Label}}
		s.record(append(resume, splitting...)...)
		pieces = append(pieces, piece{Case: with, size: parent.size - 1}, piece{Case: without, size: parent.size - 1})
	}
	for _, p := range pieces {
		s.open.push(p.Case)
	}
}

// unfold takes out all open cases. While there are fewer than count, it makes the splits that are planned for them,
// which cost the search nothing.
func (s *Solver) unfold(w *worker, count int) (cases []*Case) {
	for s.open.len() > 0 {
		tooFew := len(cases)+s.open.len() < count
		c := s.open.pop()
		if !tooFew || len(c.Fan) == 0 {
			cases = append(cases, c)
			continue
		}
		parts, steps := w.fan(c)
		s.record(steps...)
		cases = append(cases, parts...)
	}
	return cases
}

// largest returns the place of the first of the largest pieces.
func largest(pieces []piece) (place int) {
	for i, p := range pieces {
		if p.size > pieces[place].size {
			place = i
		}
	}
	return place
}
