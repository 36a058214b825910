package anchor_test

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestAnyReaderTellsAFullCheckFromASpotCheck(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	d, reader := newVault(t, chain.Node), chain.Client(t, nil)
	since := must(reader.Head(d.ctx)).Time
	var genuine common.Hash
	for _, c := range []struct {
		name     string
		evidence func(anchor.Round) common.Hash
		full     bool
	}{
		{"a full check", func(r anchor.Round) common.Hash { genuine = r.FullCheckEvidence(since); return genuine }, true},
		{"a spot check", func(anchor.Round) common.Hash { return randomHash() }, false},
		{"another round's evidence", func(anchor.Round) common.Hash { return genuine }, false},
		{"a check dated after its round", func(r anchor.Round) common.Hash { return r.FullCheckEvidence(r.Opened.Time.Add(time.Second)) }, false},
	} {
		round := d.openAttested()
		must(d.owner.Attest(d.ctx, round, anchor.Passed, c.evidence(round)))
		record := must(reader.Audit(d.ctx, d.id, round.Number))
		equal(t, c.name, [3]bool{record.Full, record.Qualifies(), record.CheckedSince.Equal(since)}, [3]bool{c.full, c.full, c.full})
	}
}

func TestChangesOfAuditorsAreListedOnlyWhenAskedFor(t *testing.T) {
	t.Parallel()
	d, auditor := newVault(t, testchain.Shared(t).Node), common.Address{7}
	must(d.owner.SetAuditor(d.ctx, d.id, auditor, true))
	must(d.owner.SetAuditor(d.ctx, d.id, auditor, false))
	equal(t, "the history", outline(d.history(anchor.Query{})), "create update")
	changes := d.history(anchor.Query{Types: []anchor.RecordType{anchor.RecordAuditor}})
	if len(changes) != 2 || changes[0].Auditor != auditor || !changes[0].Allowed || changes[1].Allowed {
		t.Errorf("got %+v", changes)
	}
}
