package anchor_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// since2 starts a parallel test of what contract 1 lacks.
func since2(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
}

func (d *testVault) standing() anchor.Standing { return must(d.owner.Standing(d.ctx, d.id)) }

func (d *testVault) newWriter(until time.Time) *anchor.Client {
	writer := d.owner.WithKey(testchain.Key())
	ok(d.t, writer.Fund(d.ctx))
	must(d.owner.SetWriter(d.ctx, d.id, anchor.Writer{Account: writer.Address(), Until: until, Label: common.Hash{7}}))
	return writer
}

func (d *testVault) nextBy(writer *anchor.Client) anchor.Command {
	m := d.next()
	m.Writer = writer.Address()
	return m
}

func (d *testVault) submitAs(signer *anchor.Client, m anchor.Command) (anchor.Receipt, error) {
	return signer.Update(d.ctx, m, must(signer.Sign(m)), must(d.provider.Sign(m)))
}

func TestAWriterSignsOnlyCommandsThatNameIt(t *testing.T) {
	since2(t)
	d := newVault(t, testchain.Shared(t).Node)
	writer, other := d.newWriter(time.Time{}), d.newWriter(time.Time{})
	refused(t, second(d.submitAs(writer, d.next())), "BadOwnerSignature")
	refused(t, second(d.submitAs(writer, d.nextBy(other))), "BadOwnerSignature")
	refused(t, second(d.submitAs(d.owner, d.nextBy(writer))), "BadOwnerSignature")
	refused(t, second(d.submitAs(d.provider, d.nextBy(d.provider))), "NotWriter")
	headless := d.next()
	headless.Kind, headless.Head = 0x81, nil
	refused(t, second(d.submitAs(writer, headless)), "NotWriter")
	elsewhere := propose(t, d.owner, d.provider).start()
	refused(t, second(elsewhere.submitAs(writer, elsewhere.nextBy(writer))), "NotWriter")

	m := d.nextBy(writer)
	own := must(writer.Sign(m))
	refused(t, second(writer.Update(d.ctx, m, own, own)), "BadProviderSignature")
	must(d.submitAs(writer, m))
	latest := must(d.owner.Vault(d.ctx, d.id)).Latest
	equal(t, "the update", [3]any{latest.Writer, latest.Kind, string(latest.Head)}, [3]any{writer.Address(), anchor.KindPut, string(m.Head)})

	m = d.nextBy(writer)
	m.Head = make([]byte, anchor.MaxHead-common.AddressLength+1)
	refused(t, second(writer.Update(d.ctx, m, own, own)), "HeadTooLong")
}

func TestExpiryAndRemovalVoidWhatAWriterHasSigned(t *testing.T) {
	since2(t)
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	expiring, removed := d.newWriter(d.status().Now.Add(10*time.Minute)), d.newWriter(time.Time{})
	signed := map[*anchor.Client]anchor.Command{expiring: d.nextBy(expiring), removed: d.nextBy(removed)}
	for writer := range signed {
		equal(t, "it may open rounds", must(writer.MayOpen(d.ctx, d.status())), true)
		must(writer.Open(d.ctx, d.request()))
	}
	must(d.owner.RemoveWriter(d.ctx, d.id, removed.Address()))
	chain.Advance(t, 11*time.Minute)
	for writer, m := range signed {
		refused(t, second(d.submitAs(writer, m)), "NotWriter")
		refused(t, second(writer.Open(d.ctx, d.request())), "NotAuditor")
		equal(t, "it may open rounds", must(writer.MayOpen(d.ctx, d.status())), false)
	}
	renewed := anchor.Writer{Account: expiring.Address(), Label: common.Hash{9}}
	must(d.owner.SetWriter(d.ctx, d.id, renewed))
	equal(t, "the writers", [1]anchor.Writer(d.standing().Writers), [1]anchor.Writer{renewed})
	equal(t, "their number", len(d.standing().Writers), 1)
	must(d.submitAs(expiring, signed[expiring]))
}

func TestAWriterHasNoneOfTheOwnersOtherRights(t *testing.T) {
	since2(t)
	d := newVault(t, testchain.Shared(t).Node)
	writer, lock := d.newWriter(time.Time{}), anchor.LockChange{Vault: d.id, Serial: 1}
	_, _, err := writer.CloseVault(d.ctx, d.id)
	refused(t, err, "NotAParty")
	refused(t, second(writer.SetAuditor(d.ctx, d.id, common.Address{1}, true)), "NotOwner")
	refused(t, second(writer.SetWriter(d.ctx, d.id, anchor.Writer{Account: common.Address{1}})), "NotOwner")
	refused(t, second(writer.RemoveWriter(d.ctx, d.id, writer.Address())), "NotOwner")
	refused(t, second(writer.SetOrigin(d.ctx, d.id, common.Address{1})), "NotOwner")
	refused(t, second(writer.SetLock(d.ctx, lock, must(writer.Sign(lock)), must(d.provider.Sign(lock)))), "BadOwnerSignature")
}

func TestTheLimitsOnWriters(t *testing.T) {
	since2(t)
	d := newVault(t, testchain.New(t).Node)
	name := func(account common.Address) error {
		return second(d.owner.SetWriter(d.ctx, d.id, anchor.Writer{Account: account}))
	}
	for _, account := range []common.Address{{}, d.owner.Address(), d.provider.Address()} {
		refused(t, name(account), "BadWriter")
	}
	for i := range byte(64) {
		ok(t, name(common.Address{1, i}))
	}
	refused(t, name(common.Address{2}), "TooManyWriters")
	ok(t, name(common.Address{1, 5}))
	must(d.owner.RemoveWriter(d.ctx, d.id, common.Address{1, 5}))
	ok(t, name(common.Address{2}))

	_, _, err := d.owner.CloseVault(d.ctx, d.id)
	ok(t, err)
	is(t, name(common.Address{2}), anchor.ErrClosed)
	must(d.owner.RemoveWriter(d.ctx, d.id, common.Address{2}))
	equal(t, "the writers", len(d.standing().Writers), 63)
}

func TestTheEventsOfContract2AreWalkedKeptAndFollowed(t *testing.T) {
	since2(t)
	p, kept := newPruning(t), anchor.Archive{Store: newObjects()}
	d, from := propose(t, p.owner, p.provider), p.chain.Head(t)
	must(d.create())
	must(d.owner.SetOrigin(d.ctx, d.id, common.Address{1}))
	until := d.status().Now.Add(time.Hour).Truncate(time.Second)
	writer := d.newWriter(until)
	must(d.submitAs(writer, d.nextBy(writer)))
	ok(t, d.lock(time.Hour, 1))
	ok(t, d.lock(0, 2))
	must(d.owner.RemoveWriter(d.ctx, d.id, writer.Address()))

	var events []anchor.Event
	ctx, stop := context.WithCancel(d.ctx)
	defer stop()
	enough := errors.New("enough")
	is(t, d.owner.Follow(ctx, from, []common.Hash{d.id}, func(e anchor.Event) error {
		if events = append(events, e); e.Writer != nil && !e.Writer.Allowed {
			return enough
		}
		return nil
	}), enough)
	equal(t, "the events", [3]any{len(events), *events[1].Origin, events[4].Locked.Period}, [3]any{7, common.Address{1}, time.Hour})

	must(p.reader(kept).Vault(d.ctx, d.id))
	p.pruneAll()
	r := must(p.reader(kept).History(d.ctx, d.id, anchor.Query{}))
	equal(t, "the history", outline(r), "create migrate writer update lock lock writer")
	equal(t, "its fields", [6]any{r[1].Origin, r[2].Until.Unix(), r[3].Writer, r[4].LockSeconds, r[5].TakesEffect.Sub(r[5].Time), r[6].Allowed},
		[6]any{common.Address{1}, until.Unix(), writer.Address(), uint64(3600), time.Hour, false})
}
