package rounds

import (
	"testing"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestAFullCheckNoticesAWrongProofThatIsPostedMeanwhile(t *testing.T) {
	t.Parallel()
	d := testdeal.New(t, testdeal.OnDemand).Start(1_000_000)
	check := &FullCheck{runner: New(d.Owner, zerolog.Nop()), target: Target{Vault: d.ID}}
	round := d.Open()
	for _, want := range []bool{true, false} {
		testtool.Must(t, check.restart(t.Context()))
		if want {
			d.Cheat(round)
		}
		if failed, err := check.failedMeanwhile(t.Context(), d.Vault()); err != nil || failed != want {
			t.Errorf("got %v and the error %v, want %v", failed, err, want)
		}
	}
}
