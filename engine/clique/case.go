package clique

import (
	"math/big"

	"ferrers/engine/clique/internal/branch"
)

// A Case is an open part of a search: the cliques that hold its chosen vertices and otherwise only free ones. It
// does not change once it is made.
type Case struct {
	Label  uint64
	Chosen []int32
	// Free has bit v%64 of word v/64 set if vertex v is free.
	Free []uint64
	// Bound is at least the weight of every clique of the case that can still beat the best one.
	Bound *big.Int
	// Prices are where the search for better prices starts, and Estimate is the bound that they give.
	Prices   []Term
	Estimate *big.Int
	// Fan, unless it is empty, lists free vertices to split on in turn, before the case is bounded again.
	Fan []int32

	hint branch.Hint
}

// Start returns the prices that the next cover of a case of words starts from, as bytes, or nil. A search that goes on
// from saved cases without them may have several times the work.
func (c *Case) Start() []byte { return c.hint.PackStart() }

// SetStart gives a case that is still being made what [Case.Start] has returned. Other bytes do no harm.
func (c *Case) SetStart(p *Packing, start []byte) { c.hint.UnpackStart(p.inner, start) }

// Root returns the case of all cliques.
func (p *Packing) Root() *Case { return publicCase(branch.Root(p.inner)) }

// A Lesson is what a search has learnt about splitting on a vertex. It guides the search, and proves nothing.
type Lesson struct {
	Vertex int32
	// Falls has the sum and the count of the falls without the vertex, and then of those with it.
	Falls [4]float64
}
