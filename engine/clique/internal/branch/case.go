package branch

import (
	"fmt"
	"math/big"
	"slices"

	"ferrers/engine/clique/internal/bitset"
	"ferrers/engine/clique/internal/coverbound"
	"ferrers/engine/clique/internal/packing"
	"ferrers/engine/clique/internal/pricebound"
	"ferrers/engine/clique/internal/symmetry"
)

// A Case is an open part of a search: the cliques that hold its chosen vertices and otherwise only free ones. It
// does not change once it is made, so cases may share their slices and numbers.
type Case struct {
	Label  uint64
	Chosen []int32
	Free   bitset.Set
	// Bound is at least the weight of every clique of the case that can still beat the best one.
	Bound *big.Int
	// Prices are where the search for better prices starts, and Estimate is the bound that they give.
	Prices   []pricebound.Term
	Estimate *big.Int
	// Fan lists the vertices to split on next, one after another, if the case has had its bound.
	Fan  []int32
	Hint Hint
}

// A Hint is what a case remembers of how it was made. It guides the search and proves nothing; it may be zero.
type Hint struct {
	from    origin
	heat    float64           // of the verdict that gave the prices
	patient bool              // the next prices get more sweeps
	start   *coverbound.Start // for the next cover
}

// PackStart returns the start of the next cover as bytes, or nil.
func (h Hint) PackStart() []byte { return h.start.Pack() }

// UnpackStart undoes [Hint.PackStart].
func (h *Hint) UnpackStart(p *packing.Packing, packed []byte) { h.start = coverbound.Unpack(p, packed) }

// Root returns the case of all cliques.
func Root(p *packing.Packing) *Case { return whole(p, nil, bitset.Full(p.Len())) }

// whole returns the case of all cliques that extend chosen by free vertices, with the plainest bound.
func whole(p *packing.Packing, chosen []int32, free bitset.Set) *Case {
	bound := p.Weight(chosen...)
	bound.Add(bound, p.Total(free))
	return &Case{Chosen: chosen, Free: free, Bound: bound, Estimate: bound}
}

// mayBeat reports whether the bound of c leaves room for a clique above a weight.
func (c *Case) mayBeat(weight *big.Int) bool { return c.Bound.Cmp(weight) > 0 }

// gap returns how far the estimate of c lies above a weight, but at least 1.
func (c *Case) gap(weight *big.Int) *big.Int {
	gap := new(big.Int).Sub(c.Estimate, weight)
	if gap.Sign() <= 0 {
		gap.SetInt64(1)
	}
	return gap
}

// take chooses a free vertex in a case that is still being made.
func (c *Case) take(p *packing.Packing, v int32) {
	c.Chosen = append(c.Chosen, v)
	p.Exclude(v, c.Free)
}

// The sides of a split.
const (
	leftOut = 0
	taken   = 1
)

// split returns the cliques of c that hold the free vertex v, and those that do not, with the steps that leave both
// open. The latter lack the whole orbit of v: a clique with another vertex of it is as heavy as one with v.
func (c *Case) split(p *packing.Packing, v int32) (with, without *Case, steps []Step) {
	with = c.part(v, taken, slices.Clone(c.Free))
	with.take(p, v)
	free, swaps := withoutOrbit(p, c.Free, v)
	without = c.part(v, leftOut, free)
	return with, without, []Step{splitStep(v, without.Label, swaps), {Move: Park, Label: with.Label}}
}

// withoutOrbit returns a new set of the free vertices but v and those that some swaps turn it into, and the swaps.
func withoutOrbit(p *packing.Packing, free bitset.Set, v int32) (left bitset.Set, swaps []uint64) {
	left = slices.Clone(free)
	left.Remove(v)
	if p.Words() == nil {
		return left, nil
	}
	orbit := symmetry.Of(p, free, v)
	for _, u := range orbit.Vertices {
		left.Remove(u)
	}
	return left, orbit.Swaps
}

// part returns a copy of c with its own free vertices, and with the label for one side of a split on v.
func (c *Case) part(v int32, side int, free bitset.Set) *Case {
	part := *c
	part.Label = mix(c.Label, 2*uint64(v)+uint64(side))
	part.Chosen = slices.Clip(c.Chosen) // so that appending copies it
	part.Free = free
	part.Hint.from = origin{}
	part.Fan = nil
	return &part
}

// mix hashes two numbers into one, as SplitMix64 does. It gives cases labels that differ, also between processes.
func mix(a, b uint64) uint64 {
	x := a*0x9e3779b97f4a7c15 + b + 1
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// check reports whether a case that comes from outside makes sense in p.
func (c *Case) check(p *packing.Packing) error {
	fitting, err := p.FreeBeside(c.Chosen)
	if err != nil {
		return err
	}
	if len(c.Free) != len(fitting) || c.Bound == nil || c.Estimate == nil {
		return fmt.Errorf("clique: case %d is not of this graph", c.Label)
	}
	fitting.Intersect(c.Free)
	if !slices.Equal(fitting, c.Free) {
		return fmt.Errorf("clique: case %d has a free vertex that does not fit with the chosen ones", c.Label)
	}
	for _, v := range c.Fan {
		if v < 0 || int(v) >= p.Len() || !c.Free.Has(v) {
			return fmt.Errorf("clique: case %d is to be split on a vertex that is not free", c.Label)
		}
	}
	for _, t := range c.Prices {
		if !t.InRange(p, c.Bound) {
			return fmt.Errorf("clique: case %d has a price that is out of range", c.Label)
		}
	}
	return nil
}
