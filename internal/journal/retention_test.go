package journal

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
)

// answerLock has the provider's front answer for the lock with a status and a body.
func (f *fixture) answerLock(status int, body ...byte) {
	f.provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		if !strings.HasSuffix(r.URL.Path, "/lock") {
			return false
		}
		w.WriteHeader(status)
		_, _ = w.Write(body)
		return true
	})
}

// noLock is an empty api.LockState.
var noLock = []byte{0xc5, 0x80, 0x80, 0x80, 0x80, 0xc0}

func TestLockOutlastsTheProvidersWordAndTheChainsTime(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	f := newFixture(t, testvault.NewProvider(t, chain.WithContract(t, 1)), audit.Compact, 0)
	f.SetLock(time.Hour)
	first := f.Put(1)[0]
	f.sync()
	second := f.Put(1)[0]
	f.sync()
	if line, err := os.ReadFile(filepath.Join(f.journal.dir, formatFile)); err != nil || string(line) != lockedFormatLine+"\n" || len(f.names(manifestsDir)) != 1 {
		t.Fatalf("the format is %q, %v, and the manifests are %v", line, err, f.names(manifestsDir))
	}
	before := f.Manifest
	f.answerLock(http.StatusOK, noLock...)
	f.sync()
	chain.Advance(t, 100*time.Hour)
	f.sync()
	f.Prune(first)
	f.sync()
	chain.Advance(t, 100*time.Hour)
	f.sync()
	f.expectHeld(first, second)
	_, err := f.copies.Manifest(before.Root())
	testvault.Must(t, err)
	_, err = Open(f.journal.dir)
	testvault.Must(t, err)

	testvault.FlipBit(t, f.copies.path(manifestsDir, before.Root().String()), 5)
	f.sync()
	f.expectHeld(first, second)
}

func TestChainsLockCountsAndEndsByBothClocks(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	f := newFixture(t, testvault.NewProvider(t, chain.Node), audit.Algebraic, 0)
	chain.Advance(t, time.Hour) // From now on its time stands still between chain blocks.
	f.SetLock(2 * time.Second)
	f.answerLock(http.StatusOK, noLock...)
	packs := f.Put(1, 1)
	f.sync()
	f.Prune(packs[0])
	f.sync()
	time.Sleep(2 * time.Second)
	f.sync()
	f.expectHeld(packs...)
	chain.Advance(t, time.Minute)
	for range 2 {
		f.sync()
		f.expectHeld(packs[1])
	}
}

func TestNothingGoesWhileTheLockCannotBeRead(t *testing.T) {
	t.Parallel()
	f := shared(t, audit.Algebraic)
	packs := f.Put(1, 1)
	f.sync()
	f.Prune(packs[0])
	f.answerLock(http.StatusOK, 0xff)
	f.sync()
	f.expectHeld(packs...)
	f.provider.Intercept(nil)
	f.sync()
	f.expectHeld(packs[1])
}

func TestFollowsAMigration(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	old := newFixture(t, testvault.NewProvider(t, chain.WithContract(t, 1), testvault.AlsoServing(chain.Contract)), audit.Algebraic, 0)
	kept, dropped := old.Put(1)[0], old.Put(1)[0]
	old.Put()
	old.sync()
	moved := *old
	moved.Vault = old.Migrate(chain.Contract)
	moved.chain, moved.client = moved.Chain, moved.Client
	moved.sync()
	moved.expectHeld(kept, dropped)
	moved.Prune(dropped)
	added := moved.Put(1)[0]
	moved.sync()
	moved.expectHeld(kept, added)

	// An auditor of the old contract goes on until the notice has run.
	old.sync()
	old.expectHeld(kept, dropped, added)
	if e := moved.copies.command(3); e.Command.State() != moved.Status().State {
		t.Errorf("command 3 is %+v", e)
	}
}

func FuzzRetention(f *testing.F) {
	seed, _ := rlp.EncodeToBytes(&retention{Record: lock.Record{Lock: lock.Lock{Period: 1}, Holds: []lock.Hold{{}}}})
	f.Add(seed)
	v := Vault{filepath.Join(f.TempDir(), "vault")}
	f.Fuzz(func(t *testing.T, data []byte) {
		testvault.Must(t, writeSummed(v.path(retentionFile), data))
		if r, err := v.loadRetention(); err == nil {
			if again, err := rlp.EncodeToBytes(r); err != nil || string(again) != string(data) {
				t.Errorf("%x came back as %x, %v", data, again, err)
			}
		}
	})
}
