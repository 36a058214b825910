package auditor

import (
	"errors"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestANameGoesBesideTheID(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(anchor.Terms{}, 1)
	var name atomic.Value
	name.Store("a\" has recovered.\n\u202e\xff")
	r := w.watch(Config{Names: func() (map[common.Hash]string, error) { return map[common.Hash]string{v.ID: name.Load().(string)}, nil }}, v)
	v.Flip(v.Manifest[0], 0)
	r.fire()
	if got, want := receive(t, r.alerts).Text, `Vault "a\" has recovered. ��" `+v.ID.Hex()+" failed round 1"; !strings.HasPrefix(got, want) {
		t.Errorf("got the alert %q, want %q", got, want)
	}

	name.Store("Renamed")
	eventually(t, "the new name", func() bool { return r.await(v, health.Failed).Name == "Renamed" })
	_, metrics := r.get("/metrics")
	if strings.Count(metrics, "Renamed") != 1 || !strings.Contains(metrics, `vault_info{name="Renamed",vault="`+v.ID.Hex()+`"} 1`) {
		t.Errorf("just one series should have the name:\n%s", metrics)
	}
}

func TestNamesOutlastAnError(t *testing.T) {
	given, failure := map[common.Hash]string{{}: "Home"}, error(nil)
	n := names{ask: func() (map[common.Hash]string, error) { return given, failure }}
	n.refresh()
	given, failure = nil, errors.New("damaged")
	if n.refresh(); n.inText(common.Hash{}, "The put failed.") != `"Home": The put failed.` {
		t.Errorf("the names are now %v", n.latest.Load())
	}
	failure = nil
	if n.refresh(); n.inText(common.Hash{}, "The put failed.") != "The put failed." {
		t.Errorf("a name that was cleared stays: %v", n.latest.Load())
	}
}
