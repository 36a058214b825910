package rounds

import (
	"errors"
	"net/http"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

func startCheck(t *testing.T, runner *Runner, v *testvault.Vault) *FullCheck {
	check, err := runner.NewFullCheck(t.Context(), target(v))
	testvault.Must(t, err)
	return check
}

func expectFull(t *testing.T, check *FullCheck, outcome anchor.Outcome) anchor.Record {
	t.Helper()
	result := check.Record(t.Context())
	if expect(t, result, outcome, "attested"); !result.Record.Full {
		t.Fatalf("the record does not show a full check: %+v", result.Record)
	}
	return result.Record
}

func TestAFullCheckCatchesWhatSamplesMayMiss(t *testing.T) {
	for _, scheme := range []audit.Scheme{audit.Compact, audit.BLS, audit.Algebraic} {
		t.Run(scheme.String(), func(t *testing.T) {
			t.Parallel()
			_, owner, runner := setUp(t, testchain.Shared(t))
			v := owner.Create(anchor.Terms{Scheme: uint8(scheme), MaxSamples: 1})
			packs := v.Put(4, 3)
			check, proved := startCheck(t, runner, v), int64(0)
			check.Progress = func(bytes, total int64) {
				if proved += bytes; total != 7*int64(scheme.StoredBlockSize()) {
					t.Errorf("the total is %d bytes", total)
				}
			}
			if expectFull(t, check, anchor.Passed); proved != 7*int64(scheme.StoredBlockSize()) {
				t.Errorf("the progress came to %d bytes", proved)
			}
			v.Flip(packs[1], 2)
			expectFull(t, startCheck(t, runner, v), anchor.Failed)
		})
	}
}

func TestAFullCheckFollowsTheVaultAndItsFailures(t *testing.T) {
	t.Parallel()
	_, owner, runner := setUp(t, testchain.Shared(t))
	v := owner.Create(algebraic)
	first := v.Put(2, 2)
	prove := func() *FullCheck {
		check := startCheck(t, runner, v)
		testvault.Must(t, check.Prove(t.Context()))
		return check
	}

	t.Log("what is added after the proofs is proved too")
	check := prove()
	added := v.Put(1)[0]
	v.Flip(added, 0)
	expectFull(t, check, anchor.Failed)

	t.Log("what is dropped meanwhile is no loss")
	check = prove()
	v.Prune(added)
	if record := expectFull(t, check, anchor.Passed); record.Seq != v.Status().Seq {
		t.Errorf("the round pinned update %d", record.Seq)
	}

	t.Log("proofs from before a failed round do not count")
	check = prove()
	testvault.Must(t, os.Remove(v.PackFile(first[0])))
	expect(t, runner.Run(t.Context(), Request{Target: target(v)}), anchor.Failed, "attested")
	expectFull(t, check, anchor.Failed)
}

func TestAFullCheckWaitsOutAnOutageAndNeverTakesItForALoss(t *testing.T) {
	t.Parallel()
	provider, owner, runner := setUp(t, testchain.New(t))
	patient, hasty := owner.Create(algebraic), owner.Create(anchor.Terms{Scheme: algebraic.Scheme, Window: 2 * time.Second})
	patient.Put(2)
	hasty.Put(1)
	var requests atomic.Int32
	provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		return r.Method == http.MethodPost && requests.Add(1) <= 6 && testvault.Down(w, r)
	})
	expectFull(t, startCheck(t, runner, patient), anchor.Passed)
	stale := startCheck(t, runner, hasty)
	testvault.Must(t, stale.Prove(t.Context()))
	provider.Intercept(testvault.Down)
	expectFull(t, stale, anchor.Missed)
	expectFull(t, startCheck(t, runner, hasty), anchor.Missed)
}

func TestAFullCheckThatCannotBeRecordedSaysWhatItFound(t *testing.T) {
	t.Parallel()
	_, owner, runner := setUp(t, testchain.Shared(t))
	v := owner.Create(anchor.Terms{Scheme: algebraic.Scheme, MinInterval: 24 * time.Hour})
	pack := v.Put(1)[0]
	expectFull(t, startCheck(t, runner, v), anchor.Passed)
	if err := startCheck(t, runner, v).Record(t.Context()).Verdict(); !errors.Is(err, anchor.ErrTooSoon) || !strings.Contains(err.Error(), "not on the record") {
		t.Errorf("got %v", err)
	}
	v.Flip(pack, 0)
	if err := startCheck(t, runner, v).Record(t.Context()).Verdict(); !errors.Is(err, fault.ErrIntegrity) {
		t.Errorf("got %v", err)
	}
}
