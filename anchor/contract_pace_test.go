package anchor_test

import (
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func TestOnlyQualifyingRoundsThatTheContractJudgesAreTallied(t *testing.T) {
	since2(t)
	chain, held := testchain.New(t), largeHolding(audit.Compact, common.Hash{}, 600, 1)
	d := propose(t, chain.Client(t, testchain.Key()), chain.Client(t, testchain.Key()), func(terms *anchor.Terms) { terms.Key = held.key })
	d.holding = held
	d.start()
	for _, weak := range []anchor.Request{{Vault: d.id, Samples: 459}, {Vault: d.id, Samples: 460, Scope: audit.Scope{{Start: 0, Count: 500}}.Bytes()}} {
		d.judged(d.honest(must(d.owner.Open(d.ctx, weak))), anchor.Passed)
	}
	must(d.owner.Attest(d.ctx, must(d.owner.Open(d.ctx, anchor.Request{Vault: d.id, Samples: 460, Attested: true})), anchor.Passed, common.Hash{}))
	equal(t, "the tally of rounds that do not count", [2]any{d.standing().Qualifying, d.standing().LastQualified}, [2]any{anchor.Tally{}, time.Time{}})

	// Each of these is set aside by the next.
	passed, failed, lapsed := d.open(), d.open(), d.open()
	must(d.owner.Open(d.ctx, anchor.Request{Vault: d.id, Samples: 1}))
	d.open()
	d.judged(d.honest(passed), anchor.Passed)
	ok(t, d.provider.Concede(d.ctx, failed))
	equal(t, "the tally", d.standing().Qualifying, anchor.Tally{Passed: 1, Failed: 1})
	equal(t, "the last pass", d.standing().LastQualified, must(d.owner.Audit(d.ctx, d.id, passed.Number)).EndTime)

	chain.Advance(t, 2*time.Hour)
	want := anchor.Tally{Passed: 1, Failed: 1, Missed: 2}
	equal(t, "the tally by the clock", d.standing().Qualifying, want)
	must(d.owner.Expire(d.ctx, d.id, lapsed.Number))
	equal(t, "the tally with one miss recorded", d.standing().Qualifying, want)
	d.open()
	equal(t, "the tally with both recorded", d.standing().Qualifying, want)

	small := propose(t, d.owner, d.provider).start()
	small.pass()
	equal(t, "the tally of a round on every block", small.standing().Qualifying, anchor.Tally{Passed: 1})
}

func TestTheOwnerHasALeastIntervalOfItsOwn(t *testing.T) {
	since2(t)
	chain := testchain.Shared(t)
	d := newVault(t, chain.Node, func(terms *anchor.Terms) { terms.MinInterval = 24 * time.Hour })
	auditor, writer := chain.Client(t, testchain.Key()), d.newWriter(time.Time{})
	must(d.owner.SetAuditor(d.ctx, d.id, auditor.Address(), true))
	waits := func(c *anchor.Client) bool {
		v := must(c.Vault(d.ctx, d.id))
		return must(c.NextOpening(d.ctx, v)).After(v.Now)
	}
	must(auditor.Open(d.ctx, d.request()))
	equal(t, "who must wait", [3]bool{waits(d.owner), waits(auditor), waits(writer)}, [3]bool{false, true, true})
	d.open()
	for _, opener := range []*anchor.Client{d.owner, auditor, writer} {
		refused(t, second(opener.Open(d.ctx, d.request())), "TooSoon")
	}
	equal(t, "the owner must wait", waits(d.owner), true)

	// Ending a round must not change whose turn it took.
	other := propose(t, d.owner, d.provider, func(terms *anchor.Terms) { terms.MinInterval = 24 * time.Hour }).start()
	must(d.owner.SetAuditor(d.ctx, other.id, auditor.Address(), true))
	first, last := other.pass(), must(auditor.Open(d.ctx, other.request()))
	other.judged(other.honest(last), anchor.Passed)
	equal(t, "the turns", [2]time.Time{other.standing().OwnerOpened, other.standing().OthersOpened}, [2]time.Time{first.Opened.Time, last.Opened.Time})
}

func TestOthersCannotTakeAllOpenPlaces(t *testing.T) {
	since2(t)
	d := newVault(t, testchain.New(t).Node)
	writer := d.newWriter(time.Time{})
	for range 2 {
		_, errs := writer.OpenBatch(d.ctx, slices.Repeat([]anchor.Request{d.request()}, 24))
		ok(t, errors.Join(errs...))
	}
	refused(t, second(writer.Open(d.ctx, d.request())), "TooManyOpen")
	_, errs := d.owner.OpenBatch(d.ctx, slices.Repeat([]anchor.Request{d.request()}, 16))
	ok(t, errors.Join(errs...))
	refused(t, second(d.owner.Open(d.ctx, d.request())), "TooManyOpen")
}

func TestAMissCannotBeAttestedBeforeTheDeadline(t *testing.T) {
	since2(t)
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	round := d.openAttested()
	chain.Advance(t, 59*time.Minute)
	is(t, second(d.owner.Attest(d.ctx, round, anchor.Missed, common.Hash{})), anchor.ErrStillOpen)
	chain.Advance(t, time.Minute)
	must(d.owner.Attest(d.ctx, round, anchor.Missed, common.Hash{}))
	equal(t, "the rounds", d.status().Attested, anchor.Tally{Missed: 1})
}
