package branch

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Habits are what a search has learnt besides its lessons: which splits to try first, and how to spend its work on a
// case. Each is a named number, and the mean of two values makes sense. They prove nothing, so any may be missing.
type Habits map[string]float64

// The names of habits. The first two are followed by the number of a vertex and of a level.
const (
	paidHabit      = "paid"
	tiesHabit      = "ties"
	pauseHabit     = "pause" // its logarithm, since it doubles and halves
	creditHabit    = "credit"
	priceWorkHabit = "price work"
	allPricesHabit = "all prices"
)

const (
	// No habit is as large as this, unless it comes from a damaged file. It still fits an integer.
	mostHabit = 1e17
	// A pause that is handed on is at most 2^mostLogPause cases, and so cannot overflow as it doubles.
	mostLogPause = 24
)

// A pace is the part of the habits that each worker keeps for itself.
type pace struct {
	patience  patience  // for a packing of sets
	allowance allowance // for a packing of words
}

func firstPace() pace { return pace{patience: patience{pause: firstPause}, allowance: newAllowance()} }

// Habits returns those of the search, for one that goes on with its cases.
func (s *Solver) Habits() Habits {
	s.mutex.Lock()
	last := s.pace
	s.mutex.Unlock()
	if s.packing.Words() != nil {
		a := last.allowance
		return Habits{creditHabit: a.credit, priceWorkHabit: a.priceWork, allPricesHabit: a.allPrices}
	}

	habits := Habits{pauseHabit: math.Log2(float64(1 + last.patience.pause))}
	s.history.mutex.RLock()
	defer s.history.mutex.RUnlock()
	for level, ties := range s.history.ties {
		habits[fmt.Sprint(tiesHabit, " ", level)] = ties
	}
	for v, paid := range s.history.paid {
		if paid {
			habits[fmt.Sprint(paidHabit, " ", v)] = 1
		}
	}
	return habits
}

// takeUp gives a new solver the habits of an earlier one. It passes over those that it does not know.
func (s *Solver) takeUp(habits Habits) {
	for name, value := range habits {
		if math.IsNaN(value) || value < 0 || value > mostHabit {
			continue
		}
		switch name {
		case pauseHabit:
			s.pace.patience = s.patienceUnderWay(min(value, mostLogPause))
		case creditHabit:
			s.pace.allowance.credit = value
		case priceWorkHabit:
			s.pace.allowance.priceWork = value
		case allPricesHabit:
			s.pace.allowance.allPrices = value
		default:
			s.history.takeUp(name, value)
		}
	}
}

// patienceUnderWay returns a patience that has waited for some of its pause. If all short searches waited for the whole
// of it, none would ever try.
func (s *Solver) patienceUnderWay(logPause float64) patience {
	pause := int(math.Round(math.Exp2(logPause))) - 1
	waited := mix(s.options.Seed, 0) % uint64(pause+1)
	return patience{pause: pause, waited: int(waited)}
}

func (h *history) takeUp(name string, value float64) {
	kind, digits, _ := strings.Cut(name, " ")
	number, err := strconv.ParseInt(digits, 10, 32)
	switch {
	case err != nil:
	case kind == paidHabit:
		h.paid[int32(number)] = true
	case kind == tiesHabit:
		h.ties[int(number)] = value
	}
}
