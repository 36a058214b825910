package replica

import (
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testdeal"
)

func TestAWrongPostedProofIsAFailedLastAudit(t *testing.T) {
	d := testdeal.New(t, testdeal.OnDemand).Start(1_000_000)
	d.Cheat(d.Open())
	d.Wait(1)
	d.Open()
	if outcome, err := lastOutcome(t.Context(), d.Owner, d.Vault().Status); err != nil || outcome != anchor.Failed {
		t.Errorf("got %q and the error %v", outcome, err)
	}
}
