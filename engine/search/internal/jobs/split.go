package jobs

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/big"
	"time"

	"ferrers/engine/internal/cluster"
	"ferrers/engine/internal/file"
	"ferrers/engine/search/internal/checkpoint"
	"ferrers/engine/search/internal/forecast"
	"ferrers/engine/search/internal/prooflog"
	"ferrers/engine/search/internal/run"
	"ferrers/engine/skeleton"
)

// Plan says how to split a search. Its fields are those of search.Plan, and Jobs is positive.
type Plan struct {
	Dir     string
	Jobs    int
	Proof   bool
	Seeds   bool
	Program string
	Slice   time.Duration
	Rounds  int
}

// Split searches for a moment, or as long as it is asked to, and writes what is open as jobs. It returns
// their number, which is 0 if the search has ended first. If it fails, it leaves nothing behind.
func Split(ctx context.Context, p skeleton.Problem, o run.Options, plan Plan) (int, error) {
	return plan.carryOut(ctx, p.Q, o, func(first run.Options) (*run.Session, error) {
		first.KeepSteps = plan.Proof
		return run.Open(ctx, p, fmt.Sprint(p.Q), first)
	})
}

// SplitAgain is [Split] for what is left of a job. The parts go into a directory beside the job, which it
// returns. It ignores plan.Dir and plan.Proof, and plan.Seeds must be false.
func SplitAgain(ctx context.Context, path string, o run.Options, plan Plan) (dir string, jobs int, err error) {
	leave, over, err := cluster.PlaceOf(path).Enter()
	if err != nil {
		return "", 0, err
	}
	defer leave()
	if over {
		return "", 0, fmt.Errorf("%s has been dealt out to a later round; split the whole directory", path)
	}
	j := jobOf(path)
	lock, err := file.TryLock(j.result()) // the job must not run meanwhile
	if err != nil {
		return "", 0, err
	}
	defer lock.Close()
	left, err := whatIsLeft(path)
	if err != nil {
		return "", 0, err
	}

	plan.Dir = j.parts()
	jobs, err = plan.carryOut(ctx, left.Sections[0].Q, o, func(first run.Options) (*run.Session, error) {
		if err := copyState(first.Checkpoint, j.result(), left); err != nil {
			return nil, err
		}
		return run.Continue(ctx, left, first)
	})
	return plan.Dir, jobs, err
}

// whatIsLeft returns the result of a job, or the job itself if it has not run.
func whatIsLeft(path string) (*checkpoint.State, error) {
	start, err := readJob(path)
	if err != nil {
		return nil, err
	}
	if isSeeded(start) {
		return nil, fmt.Errorf("%s is one of many seeds, and has no parts", path)
	}
	result, cases, err := readOf(start.Problem.Job, jobOf(path).result(), checkpoint.Search)
	if errors.Is(err, fs.ErrNotExist) {
		return start, nil
	}
	if err != nil {
		return nil, err
	}
	result.Open, err = checkpoint.Unpack(cases)
	return result, err
}

// copyState writes s as the checkpoint to, with the steps that lie beside the checkpoint from.
func copyState(to, from string, s *checkpoint.State) error {
	if s.Steps != nil {
		err := file.WriteFile(checkpoint.StepsFile(to), func(w io.Writer) error {
			return prooflog.Copy(w, checkpoint.StepsFile(from), *s.Steps)
		})
		if err != nil {
			return err
		}
	}
	return checkpoint.Write(to, checkpoint.Search, s)
}

// carryOut makes the directory and fills it, or else takes it away again.
func (plan Plan) carryOut(ctx context.Context, q int, o run.Options, open opener) (count int, err error) {
	err = cluster.Fill(plan.Dir, func() error {
		s, found, err := plan.searchFirst(ctx, q, o, open)
		if err != nil {
			return err
		}
		list, hands := plan.share(s, found, o)
		count = len(hands)
		if err := plan.scripts(list, count).Write(); err != nil {
			return err
		}
		return deal(plan.Dir, list, hands)
	})
	if err != nil {
		return 0, err
	}
	return count, nil
}

// share returns the list for the state of a first search, without its jobs, and the cases for each.
func (plan Plan) share(s *checkpoint.State, best *big.Int, o run.Options) (*checkpoint.State, [][]checkpoint.Packed) {
	list := &checkpoint.State{
		Problem:  s.Problem,
		Sections: s.Sections,
		Steps:    s.Steps,
		Lessons:  s.Lessons,
		Habits:   s.Habits,
		Seed:     o.Seed,
		Effort:   s.Effort,
		Round:    plan.firstRound(),
	}
	if plan.Seeds {
		list.Time, list.Work = o.Time, o.Work
		return list, sameHands(checkpoint.Pack(s.Open), plan.Jobs)
	}
	census := forecast.Census{}
	if s.Effort != nil {
		census.Add(s.Effort.Census)
	}
	return list, evenHands(checkpoint.Pack(s.Open), plan.Jobs, best, census)
}

func (plan Plan) scripts(list *checkpoint.State, made int) cluster.Scripts {
	s := cluster.Scripts{
		Dir:     plan.Dir,
		Program: plan.Program,
		Made:    made,
		Jobs:    plan.Jobs,
		Rounds:  plan.Rounds,
		Proof:   list.Steps != nil,
		OfParts: list.Problem.Job != "",
	}
	if plan.Seeds { // they would never end
		s.Rounds = max(1, s.Rounds)
	}
	return s
}
