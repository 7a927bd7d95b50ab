package jobs

import (
	"testing"

	"ferrers/engine/search/internal/checkpoint"
	"ferrers/engine/skeleton"
)

func TestTheFirstSplitsOfAWideSearchAreItsOwn(t *testing.T) {
	t.Chdir(t.TempDir())
	const jobs = 6
	wide := skeleton.Problem{Params: skeleton.Params{N: 19, D: 4, K: 4, M: 12}, Q: 2}
	must(Split(t.Context(), wide, oneThread, Plan{Dir: "jobs", Jobs: jobs}))

	// Each case that the search has bounded was replaced by its parts.
	open := int64(1)
	effort := must(checkpoint.Read("jobs/split", checkpoint.Split)).Effort
	for _, class := range effort.Census {
		open -= class.Cases
		for _, parts := range class.Parts {
			open += parts
		}
	}
	if late := effort.Saved.Sub(effort.Began) >= moment; open < jobs && !late {
		t.Errorf("the search has left %d cases for %d jobs", open, jobs)
	}
}
