package branch

import (
	"math"

	"ferrers/engine/clique/internal/bitset"
	"ferrers/engine/clique/internal/scaled"
)

const (
	// leastWordX is added to each x, so that a very heavy word is split on although the prices reject it.
	leastWordX = 0.05
	// A fan ends once the x of its words add up to this, or their x times their weights to this share of the gap.
	mostFanX   = 0.3
	mostFanGap = 2
	mostFan    = 32
)

// planFan lists the words to split a case on, one after another. A cover has just bounded it, and it has a free word.
//
// Where many words tie, each has a small x, and the bound hardly falls when one is left out. So the part without it
// is split again at once, until enough is left out for a new cover to pay.
func (w *worker) planFan(c *Case) (fan []int32) {
	logGap := scaled.Log2(c.gap(w.best.Value))
	var sumX, sumGaps float64
	for free := c.Free; sumX < mostFanX && sumGaps < mostFanGap && len(fan) < mostFan && free.Next(0) >= 0; {
		v := w.chooseWord(free)
		fan = append(fan, v)
		left, _ := withoutOrbit(w.packing, free, v)
		for u, x := range w.covers.Shares() {
			if free.Has(u) && !left.Has(u) {
				sumX += x
				sumGaps += x * math.Exp2(w.packing.LogWeight(u)-logGap)
			}
		}
		free = left
	}
	return fan
}

// fan splits a case as it was planned. That waits until the case is next in turn, which for most it never is: its
// parts would take many times its memory.
func (w *worker) fan(c *Case) (parts []*Case, steps []Step) {
	for _, v := range c.Fan {
		if !c.Free.Has(v) { // in a fan from elsewhere, it may have gone with an earlier orbit
			continue
		}
		with, without, splitting := c.split(w.packing, v)
		parts = append(parts, with)
		steps = append(steps, Step{Move: Resume, Label: c.Label})
		steps = append(steps, splitting...)
		c = without
	}
	return append(parts, c), steps
}

// chooseWord returns the word that carries most weight by the last cover. Words are thus settled about in the order
// of their weights, and the heaviest free weight, which sets the precision of a cover, falls quickly.
func (w *worker) chooseWord(free bitset.Set) (vertex int32) {
	vertex = free.Next(0)
	most := math.Inf(-1)
	for v, x := range w.covers.Shares() {
		logWeight := w.packing.LogWeight(v)
		if logWeight+math.Log2(1+leastWordX) < most {
			break
		}
		if score := logWeight + math.Log2(min(x, 1)+leastWordX); score > most && free.Has(v) {
			vertex, most = v, score
		}
	}
	return vertex
}
