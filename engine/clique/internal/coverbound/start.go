package coverbound

import (
	"math"
	"slices"

	"ferrers/engine/clique/internal/bitset"
	"ferrers/engine/clique/internal/packing"
)

// A Start holds the rows that a case ended with, for its parts to begin with. Prices thus get better from one
// generation of cases to the next, and a search without starts has many times the tree. A start never changes.
type Start struct {
	bunches packing.Lists // of vertices
	prices  []float32     // as shares of the weight of top
	top     int32
	// faint has the places, among the entries of the bunches, of those with an x below leastStrongX. It may be nil.
	faint bitset.Set
}

// Members with less x than this are most of a row. A cover that starts without them soon finds their like again.
const leastStrongX = 0.005

// Bytes estimates the memory of a start, which may be nil.
func (s *Start) Bytes() int {
	if s == nil {
		return 0
	}
	return 4*len(s.bunches.Entries) + 8*len(s.prices)
}

func (a *annealer) start() *Start {
	if len(a.rows) == 0 {
		return nil
	}
	entries := 0
	for i := range a.rows {
		entries += len(a.rows[i].columns)
	}
	s := &Start{top: a.vertices[0], prices: make([]float32, len(a.rows)), faint: bitset.New(entries)}
	s.bunches = packing.Lists{Starts: make([]int32, len(a.rows)+1), Entries: make([]int32, 0, entries)}
	for i := range a.rows {
		for _, j := range a.rows[i].columns {
			if a.x[j] < leastStrongX {
				s.faint.Add(int32(len(s.bunches.Entries)))
			}
			s.bunches.Entries = append(s.bunches.Entries, a.vertices[j])
		}
		s.bunches.Starts[i+1] = int32(len(s.bunches.Entries))
		s.prices[i] = float32(a.rows[i].price)
	}
	return s
}

// Lean returns a start that is a few times smaller, and nearly as good. The start may be nil.
func (s *Start) Lean() *Start {
	if s == nil || s.faint == nil {
		return s
	}
	lean := &Start{top: s.top, bunches: packing.Lists{Starts: []int32{0}}}
	var strong []int32
	for i, price := range s.prices {
		strong = strong[:0]
		for place := s.bunches.Starts[i]; place < s.bunches.Starts[i+1]; place++ {
			if !s.faint.Has(place) {
				strong = append(strong, s.bunches.Entries[place])
			}
		}
		lean.add(strong, price)
	}
	return lean
}

// add gives one more bunch to a start that is still being made.
func (s *Start) add(bunch []int32, price float32) {
	s.bunches.Add(bunch)
	s.prices = append(s.prices, price)
}

// resume makes rows of what is left of the bunches of a start among the columns that take part.
func (a *annealer) resume(s *Start) {
	if s == nil || len(a.weight) == 0 {
		return
	}
	vertices := a.vertices[:len(a.weight)]
	last := vertices[len(vertices)-1]
	factor := math.Exp2(a.packing.LogWeight(s.top) - a.packing.LogWeight(vertices[0]))
	for i, price := range s.prices {
		r := a.newRow()
		r.price = min(factor*float64(price), mostPrice)
		for _, v := range s.bunches.At(int32(i)) {
			if v <= last && a.free.Has(v) {
				j, _ := slices.BinarySearch(vertices, v)
				a.join(r, int32(j))
			}
		}
		if len(r.columns) < 2 {
			a.spare = append(a.spare, *r)
			a.rows = a.rows[:len(a.rows)-1]
		}
	}
	a.work += entryWork * int64(len(s.bunches.Entries))
}
