package jobs

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"math"
	"math/big"
	"path/filepath"
	"slices"

	"golang.org/x/sync/errgroup"

	"ferrers/engine/internal/cluster"
	"ferrers/engine/search/internal/checkpoint"
	"ferrers/engine/search/internal/forecast"
	"ferrers/engine/search/internal/prooflog"
)

const (
	// idLength is how many random letters tell the jobs of one split from those of any other: 60 bits.
	idLength = 12
	// writers is how many job files are written at once. They mostly wait for the disk.
	writers = 16
)

// deal writes a job for each hand, and then their list. The jobs get the seeds from that of the list on.
func deal(dir string, list *checkpoint.State, hands [][]checkpoint.Packed) error {
	splitID := rand.Text()[:idLength]
	var group errgroup.Group
	group.SetLimit(writers)
	for i, hand := range hands {
		highest := slices.MaxFunc(hand, func(a, b checkpoint.Packed) int { return a.Bound.Cmp(b.Bound) }).Bound
		entry := checkpoint.JobEntry{Name: cluster.JobName(i + 1), ID: fmt.Sprintf("%s-%04d", splitID, i+1), Upper: highest}
		list.Jobs = append(list.Jobs, entry)
		part := partOf(list, entry)
		part.Seed = list.Seed + uint64(i)
		part.Round.Rank = i + 1
		path := job(filepath.Join(dir, entry.Name)).file()
		group.Go(func() error { return checkpoint.WriteWith(path, checkpoint.Job, part, hand) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return checkpoint.Write(cluster.ListFile(dir), checkpoint.Split, list)
}

// partOf returns the state of a job of a list, without its cases.
func partOf(list *checkpoint.State, entry checkpoint.JobEntry) *checkpoint.State {
	section := *list.Sections[0]
	section.Upper = entry.Upper
	part := &checkpoint.State{
		Problem:  list.Problem,
		Sections: []*checkpoint.Section{&section},
		Lessons:  list.Lessons,
		Habits:   list.Habits,
		Time:     list.Time,
		Work:     list.Work,
		Round:    &checkpoint.Round{Asked: list.Round.Asked, Slice: list.Round.Slice},
	}
	part.Problem.Job = entry.ID
	if list.Steps != nil {
		part.Steps = &prooflog.Mark{}
	}
	return part
}

// sameHands gives all cases to each of so many seeded jobs.
func sameHands(cases []checkpoint.Packed, jobs int) [][]checkpoint.Packed {
	if len(cases) == 0 {
		return nil
	}
	return slices.Repeat([][]checkpoint.Packed{cases}, jobs)
}

// evenHands shares out cases among at most so many jobs, by their estimated work.
//
// A job takes up its highest bound first, and may not get much further within its slice. So the cases are dealt a row
// at a time, from the highest bound down, and each job gets one of a row. Within a row, the most work goes to the job
// that has least so far.
func evenHands(cases []checkpoint.Packed, jobs int, best *big.Int, census forecast.Census) [][]checkpoint.Packed {
	type hand struct {
		cases []checkpoint.Packed
		work  float64
	}
	trees := census.Forecast()
	slices.SortStableFunc(cases, func(a, b checkpoint.Packed) int { return b.Bound.Cmp(a.Bound) })
	live, _ := slices.BinarySearchFunc(cases, best, func(c checkpoint.Packed, x *big.Int) int { return x.Cmp(c.Bound) })
	hands := make([]hand, min(jobs, live))
	if len(hands) == 0 {
		return nil
	}
	for row := range slices.Chunk(cases, len(hands)) {
		slices.SortStableFunc(hands, func(a, b hand) int { return cmp.Compare(a.work, b.work) })
		slices.SortStableFunc(row, func(a, b checkpoint.Packed) int {
			return cmp.Compare(workIn(b, best, trees), workIn(a, best, trees))
		})
		for i, c := range row {
			hands[i].cases = append(hands[i].cases, c)
			hands[i].work += workIn(c, best, trees)
		}
	}
	// A queue with fewer cores than jobs does best to begin with the longest.
	slices.SortStableFunc(hands, func(a, b hand) int { return cmp.Compare(b.work, a.work) })
	var dealt [][]checkpoint.Packed
	for _, h := range hands {
		dealt = append(dealt, h.cases)
	}
	return dealt
}

// workIn estimates the work that it takes to close a case.
func workIn(c checkpoint.Packed, best *big.Int, trees *forecast.Forecast) float64 {
	if c.Bound.Cmp(best) <= 0 {
		return 0
	}
	return trees.Of(logGap(c, best))
}

// logGap returns the binary logarithm of how far the estimate of a case lies above the best weight, but at least 0.
func logGap(c checkpoint.Packed, best *big.Int) float64 {
	gap := new(big.Int).Sub(c.Estimate, best)
	if gap.Sign() <= 0 {
		return 0
	}
	fraction := new(big.Float).SetInt(gap)
	exponent := fraction.MantExp(fraction)
	mantissa, _ := fraction.Float64()
	return float64(exponent) + math.Log2(mantissa)
}
