package anchor_test

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func (d *testVault) lock(period time.Duration, serial uint64) error {
	change := anchor.LockChange{Vault: d.id, Period: period, Serial: serial}
	return second(d.owner.SetLock(d.ctx, change, must(d.owner.Sign(change)), must(d.provider.Sign(change))))
}

func TestALockNeedsBothSignaturesOnce(t *testing.T) {
	since2(t)
	chain := testchain.Shared(t)
	d := newVault(t, chain.Node)
	change := anchor.LockChange{Vault: d.id, Period: time.Hour, Serial: 5}
	own, provider := must(d.owner.Sign(change)), must(d.provider.Sign(change))
	refused(t, second(d.owner.SetLock(d.ctx, change, own, own)), "BadProviderSignature")
	refused(t, second(d.owner.SetLock(d.ctx, change, provider, provider)), "BadOwnerSignature")
	for _, altered := range []anchor.LockChange{
		{Vault: propose(t, d.owner, d.provider).start().id, Period: time.Hour, Serial: 5},
		{Vault: d.id, Serial: 5},
		{Vault: d.id, Period: time.Hour, Serial: 6},
	} {
		refused(t, second(d.owner.SetLock(d.ctx, altered, own, provider)), "BadOwnerSignature")
	}
	twin := d.on(chain.WithContract(t, 2)).start()
	refused(t, second(twin.owner.SetLock(d.ctx, change, own, provider)), "BadOwnerSignature")

	must(chain.Client(t, testchain.Key()).SetLock(d.ctx, change, own, provider))
	refused(t, second(d.owner.SetLock(d.ctx, change, own, provider)), "StaleLock")
	refused(t, d.lock(0, 4), "StaleLock")
	equal(t, "the lock", d.standing().Lock, anchor.Lock{Period: time.Hour, Serial: 5})
}

func TestNoChainOfChangesShortensALockEarly(t *testing.T) {
	since2(t)
	const h = time.Hour
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	for i, step := range []struct{ after, period, inForce time.Duration }{
		{0, 10 * h, 10 * h}, {0, 2 * h, 10 * h}, {0, 0, 10 * h}, {9 * h, 5 * h, 10 * h},
		{9 * h, 10 * h, 10 * h}, {0, 3 * h, 10 * h}, {11 * h, h, 3 * h}, {h, 20 * h, 20 * h},
	} {
		chain.Advance(t, step.after)
		ok(t, d.lock(step.period, uint64(i+1)))
		lock, at := d.standing().Lock, must(d.owner.Head(d.ctx)).Time
		equal(t, "the lock just before it has run", lock.At(at.Add(step.inForce-time.Second)), step.inForce)
		equal(t, "the lock afterwards", lock.At(at.Add(step.inForce)), step.period)
	}
}

// on is the same vault on another contract of the chain, where it does not exist yet.
func (d *testVault) on(node testchain.Node) *testVault {
	moved := *d
	moved.owner, moved.provider = must(d.owner.At(d.ctx, node.Contract)), must(d.provider.At(d.ctx, node.Contract))
	return &moved
}

func TestAnOriginIsNamedOnceBeforeTheFirstUpdate(t *testing.T) {
	since2(t)
	chain := testchain.Shared(t)
	first := chain.WithContract(t, 1)
	old := newVault(t, first)
	is(t, second(old.owner.SetOrigin(old.ctx, old.id, chain.Contract)), fault.Migrate)
	d := old.on(chain.Node)
	must(d.create())
	refused(t, second(d.provider.SetOrigin(d.ctx, d.id, first.Contract)), "NotOwner")
	for _, origin := range []common.Address{{}, chain.Contract} {
		refused(t, second(d.owner.SetOrigin(d.ctx, d.id, origin)), "BadOrigin")
	}
	must(d.owner.SetOrigin(d.ctx, d.id, first.Contract))
	refused(t, second(d.owner.SetOrigin(d.ctx, d.id, common.Address{1})), "BadOrigin")
	origins := must(d.owner.Origins(d.ctx, d.id))
	equal(t, "the origins", [3]any{len(origins), origins[0].Version(), origins[0].Domain().Contract}, [3]any{1, 1, first.Contract})

	updated := propose(t, d.owner, d.provider).start()
	refused(t, second(d.owner.SetOrigin(d.ctx, updated.id, first.Contract)), "BadOrigin")
}
