package auditor

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestAWriterAuditsBesideTheOwnerAndHearsOfOtherWriters(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.owner.Create(anchor.Terms{MinInterval: 24 * time.Hour})
	v.Put(2)
	_, err := v.Chain.SetWriter(t.Context(), v.ID, anchor.Writer{Account: crypto.PubkeyToAddress(w.key.PublicKey)})
	must(t, err)
	attest(t, v.Chain, v, 1, 2, false)

	r := w.watch(Config{}, v)
	r.expectAlerts("writer_changed")
	r.fire()
	r.expectRound(v, 2, anchor.Passed)
	_, err = v.Chain.SetWriter(t.Context(), v.ID, anchor.Writer{Account: common.Address{7}})
	must(t, err)
	r.expectAlerts("writer_changed")
}
