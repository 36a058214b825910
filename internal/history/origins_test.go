package history

import (
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

func TestAGapEndsWhenTheVaultLeavesItsContract(t *testing.T) {
	now := time.Unix(1e9, 0)
	lasting := func() []anchor.Record { return []anchor.Record{{Type: anchor.RecordGap, Time: now, GapSeconds: 600}} }
	if got := endGapAt(lasting(), now.Add(-time.Minute), 5*time.Minute); len(got) != 1 || got[0].GapSeconds != 540 {
		t.Errorf("a gap from before the move became %+v", got)
	}
	if got := endGapAt(lasting(), now.Add(-6*time.Minute), 5*time.Minute); len(got) != 0 {
		t.Errorf("the time since the move counts as %+v", got)
	}
}
