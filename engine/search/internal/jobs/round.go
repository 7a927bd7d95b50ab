package jobs

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"ferrers/engine/internal/cluster"
	"ferrers/engine/search/internal/checkpoint"
	"ferrers/engine/search/internal/prooflog"
	"ferrers/engine/search/internal/run"
)

// A Round is the jobs that are to run next.
type Round struct {
	Number int
	Dir    string
	// Open lists the job files. It is empty once the search has ended.
	Open  []string
	Slice time.Duration
}

// NextRound deals out anew all that is open in a directory, with the best code of all jobs. Of the plan it uses Jobs
// and Slice. If no job has got any further and their number stays, so does the round.
func NextRound(ctx context.Context, root string, o run.Options, plan Plan) (Round, error) {
	if _, err := readList(root); err != nil { // before a lock is left in some other directory
		return Round{}, err
	}
	lock, err := cluster.LockRounds(root)
	if err != nil {
		return Round{}, err
	}
	defer lock.Close()
	o.Tell(lock.Warning)
	s, err := newSurvey(ctx, root)
	if err != nil {
		return Round{}, err
	}

	last := roundOf(s.list)
	ended := len(s.open) == 0 && (!isSeeded(s.list) || s.upper.Cmp(s.best.Value) == 0)
	same := !s.moved && last.Asked == plan.Jobs && cmp.Or(plan.Slice, last.LongestSlice) == last.LongestSlice
	if ended || same {
		return Round{Number: s.round, Dir: cluster.RoundDir(root, s.round), Open: s.open, Slice: last.Slice}, nil
	}
	if err := s.checkWhole(); err != nil {
		return Round{}, err
	}

	list := s.nextList(plan)
	next := Round{Number: s.round + 1, Dir: cluster.RoundDir(root, s.round+1), Slice: list.Round.Slice}
	if err := cluster.Fill(next.Dir, func() error { return s.dealRound(next.Dir, list, o) }); err != nil {
		return Round{}, err
	}
	for _, entry := range list.Jobs {
		next.Open = append(next.Open, job(filepath.Join(next.Dir, entry.Name)).file())
	}
	s.clearAway()
	return next, nil
}

// checkWhole reports what is missing of a round, while its jobs can still be run again.
func (s *survey) checkWhole() error {
	if s.unreadable != nil {
		return fmt.Errorf("a job that has not run is needed for the next round: %w", s.unreadable)
	}
	for _, piece := range s.pieces {
		path := filepath.Join(s.root, filepath.FromSlash(piece.Path))
		if info, err := os.Stat(path); err != nil || info.Size() < piece.Bytes {
			return fmt.Errorf("%s is missing or cut short; restore it, or delete its result and run the job again", path)
		}
	}
	return nil
}

// nextList returns the list of the next round, without its jobs.
func (s *survey) nextList(plan Plan) *checkpoint.State {
	last, now := roundOf(s.list), time.Now()
	round := &checkpoint.Round{
		Asked:        plan.Jobs,
		LongestSlice: cmp.Or(plan.Slice, last.LongestSlice),
		Dealt:        now,
		Past:         append(slices.Clone(last.Past), s.standing()),
		Pieces:       s.pieces,
	}
	round.Slice = min(nextSlice(last, s.efforts, now), round.LongestSlice)

	section := *s.list.Sections[0]
	section.Code, section.Upper = s.best.Code.Integers(), s.upper
	list := &checkpoint.State{
		Problem:  s.list.Problem,
		Sections: []*checkpoint.Section{&section},
		Lessons:  s.learnt.lessons,
		Habits:   s.learnt.habitsAfter(s.list.Habits),
		Seed:     s.list.Seed + uint64(len(s.list.Jobs)),
		Time:     s.list.Time,
		Work:     s.list.Work,
		Effort:   &checkpoint.Effort{Census: s.census},
		Round:    round,
	}
	list.Problem.Job = filepath.Base(cluster.RoundDir(s.root, s.round+1))
	if s.list.Steps != nil {
		list.Steps = &prooflog.Mark{}
	}
	return list
}

// dealRound writes the jobs of a list, and the list.
//
// With few open cases there are few jobs: to split cases without bounding the parts costs more than it gains. Only if
// more jobs are asked for than before does the search go on, as in the first split.
func (s *survey) dealRound(dir string, list *checkpoint.State, o run.Options) error {
	jobs := list.Round.Asked
	if isSeeded(list) {
		_, cases, err := checkpoint.ReadWith(find(s.jobs[0].file()), checkpoint.Job)
		if err != nil {
			return err
		}
		return deal(dir, list, sameHands(cases, jobs))
	}
	live := len(s.gaps())
	if live > 0 && live < jobs && jobs > roundOf(s.list).Asked {
		return s.widenAndDeal(dir, list, o)
	}
	return deal(dir, list, evenHands(s.cases, jobs, s.best.Value, s.census))
}

// widenAndDeal searches until there is a case for each job, enters that in the list, and deals.
func (s *survey) widenAndDeal(dir string, list *checkpoint.State, o run.Options) error {
	cases, err := checkpoint.Unpack(s.cases)
	if err != nil {
		return fmt.Errorf("an open case is damaged: %w", err)
	}
	open := func(first run.Options) (*run.Session, error) {
		start, section := *list, *list.Sections[0] // the search changes them
		start.Sections = []*checkpoint.Section{&section}
		start.Open = cases
		return run.Continue(s.ctx, &start, first)
	}
	plan := Plan{Dir: dir, Jobs: list.Round.Asked}
	options := run.Options{Threads: 1, Seed: list.Seed, Warn: o.Warn}
	widened, best, err := plan.searchFirst(s.ctx, list.Sections[0].Q, options, open)
	if err != nil {
		return err
	}
	hands := evenHands(checkpoint.Pack(widened.Open), plan.Jobs, best, widened.Effort.Census)
	widened.Open = nil
	*list = *widened
	return deal(dir, list, hands)
}

// clearAway removes the jobs and results of a round whose cases are all in the next. The steps stay for the proof. So
// does all of the first round, which an earlier release can merge.
func (s *survey) clearAway() {
	if s.round == 1 {
		return
	}
	for _, j := range s.jobs {
		for _, path := range []string{j.file(), j.result(), j.result() + ".lock"} {
			_ = os.Remove(path) // what stays does no harm
		}
	}
}
