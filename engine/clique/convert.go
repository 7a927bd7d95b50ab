package clique

import (
	"unsafe"

	"ferrers/engine/clique/internal/branch"
	"ferrers/engine/clique/internal/packing"
	"ferrers/engine/clique/internal/pricebound"
)

// The public types are declared in this package, and are no aliases, so that their documentation is here and the
// packages below are free to change. This file converts between the two.

func innerOptions(o Options) branch.Options {
	inner := branch.Options{
		Threads:  o.Threads,
		Seed:     o.Seed,
		Work:     o.Work,
		Start:    o.Start,
		Cases:    convertAll(o.Cases, innerCase),
		Lessons:  convertAll(o.Lessons, func(l Lesson) branch.Lesson { return branch.Lesson(l) }),
		Habits:   o.Habits,
		Enough:   o.Enough,
		Explored: o.Explored,
		Offers:   o.Offers,
		Memory:   o.Memory,
		Rank:     o.Rank,
	}
	if record := o.Record; record != nil {
		inner.Record = func(steps []branch.Step) { record(convertAll(steps, publicStep)) }
	}
	if improved := o.Improved; improved != nil {
		inner.Improved = func(r branch.Result) { improved(Result(r)) }
	}
	return inner
}

func innerCase(c *Case) *branch.Case {
	return &branch.Case{
		Label:    c.Label,
		Chosen:   c.Chosen,
		Free:     c.Free,
		Bound:    c.Bound,
		Prices:   innerTerms(c.Prices),
		Estimate: c.Estimate,
		Fan:      c.Fan,
		Hint:     c.hint,
	}
}

func publicCase(c *branch.Case) *Case {
	return &Case{
		Label:    c.Label,
		Chosen:   c.Chosen,
		Free:     c.Free,
		Bound:    c.Bound,
		Prices:   publicTerms(c.Prices),
		Estimate: c.Estimate,
		Fan:      c.Fan,
		hint:     c.Hint,
	}
}

func publicStep(s branch.Step) Step {
	return Step{
		Move:     Move(s.Move),
		Label:    s.Label,
		Terms:    publicTerms(s.Terms),
		Vertices: s.Vertices,
		Links:    convertAll(s.Cover.Links, func(l packing.Link) Link { return Link(l) }),
		Each:     s.Cover.Each,
		Shift:    s.Cover.Shift,
		Swaps:    s.Swaps,
		Cell:     s.Cell,
	}
}

// Prices are most of the memory of a search, so they are not copied: the same array is seen as one of the other type.
// That is safe, since the compiler converts the pointer only if both types have the same fields.

func innerTerms(terms []Term) []pricebound.Term {
	return unsafe.Slice((*pricebound.Term)(unsafe.SliceData(terms)), len(terms))
}

func publicTerms(terms []pricebound.Term) []Term {
	return unsafe.Slice((*Term)(unsafe.SliceData(terms)), len(terms))
}

// convertAll converts each element. It keeps nil apart from empty: no open cases means that a search is over.
func convertAll[From, To any](list []From, convert func(From) To) []To {
	if list == nil {
		return nil
	}
	converted := make([]To, len(list))
	for i, x := range list {
		converted[i] = convert(x)
	}
	return converted
}
