package escrow_test

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/holdfast-audit/holdfast/internal/test/rig/harness"
)

func (r *rig) setFaults(faults harness.TokenFaults) { r.toToken(stranger, "setFaults", faults) }

// runOut has the owner give notice, and goes to the deal's end. If only this period is proved, that costs one penalty.
func (d deal) runOut() {
	d.ok(d.end(d.owner))
	d.skip(1 + d.terms.notice)
}

// takes requires a withdrawal to bring a party an amount.
func (d deal) takes(p *party, amount int64) {
	d.t.Helper()
	before := d.balance(d.terms.currency, p.at)
	d.ok(d.withdraw(p, p.at))
	equal(d.t, "what "+p.name+" took", d.balance(d.terms.currency, p.at)-before, amount)
}

func TestATokenThatTakesAFeeCannotBePaidIn(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	running, offered := r.newVault(usualVault).offer(inTokens).begin(), r.newVault(usualVault).offer(inTokens)
	r.setFaults(harness.TokenFaults{FeePerMille: 1})
	r.refused(offered.propose(), "ShortTransfer")
	r.refused(running.fund(owner, 1000), "ShortTransfer")
	r.refused(running.fund(provider, 1000), "ShortTransfer")
	r.setFaults(harness.TokenFaults{})
	r.ok(offered.propose())

	// A fee that begins later falls on each payee, and not on other deals.
	r.setFaults(harness.TokenFaults{FeePerMille: 100})
	r.refused(offered.accept(), "ShortTransfer")
	r.ok(running.prove(running.draw()))
	running.takes(provider, pay*9/10)
	equal(t, "what the escrow holds", r.balance(r.token, r.escrow), 2*deposit+stake-pay)
}

func TestATokenThatReturnsNothingServes(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.setFaults(harness.TokenFaults{ReturnsNothing: true})
	d := r.newVault(usualVault).offer(inTokens).begin()
	d.ok(d.prove(d.draw()))
	d.runOut()
	d.takes(provider, stake+pay-penalty)
	d.takes(owner, deposit-pay+penalty)
}

func TestATokenThatReturnsFalseMovesNoClaim(t *testing.T) {
	t.Parallel()
	d := newDeal(t, inTokens)
	d.ok(d.prove(d.draw()))
	d.setFaults(harness.TokenFaults{ReturnsFalse: true})
	d.refused(d.fund(owner, 1), "SafeERC20FailedOperation")
	d.refused(d.withdraw(provider, provider.at), "SafeERC20FailedOperation")
	d.setFaults(harness.TokenFaults{})
	d.takes(provider, pay)
}

func TestAnAddressWithNoCodeIsNoToken(t *testing.T) {
	t.Parallel()
	d := newRig(t).newVault(usualVault).offer(func(d *deal) { d.terms.currency = stranger.at })
	d.refused(d.propose(), vm.ErrExecutionReverted.Error())
}

func TestABlockedPartyTrapsNothing(t *testing.T) {
	t.Parallel()
	d := newDeal(t, inTokens)
	d.toToken(stranger, "setBlocked", provider.at, true)

	// While the escrow itself is blocked, all goes on but payments.
	d.toToken(stranger, "setBlocked", d.escrow, true)
	d.ok(d.prove(d.draw()))
	d.ok(d.resize(0))
	d.ok(d.resize(1))
	d.ok(d.toAudit(owner, auditCalls.PackClose(d.id)))
	d.skip(1 + d.terms.notice)
	d.toToken(stranger, "setBlocked", d.escrow, false)

	d.refused(d.withdraw(provider, provider.at), "blocked")
	d.takes(owner, deposit-pay+penalty)
	d.ok(d.withdraw(provider, stranger.at))
	equal(t, "what the provider's other account got", d.balance(d.token, stranger.at)-wealth, stake+pay-penalty)
}

func TestAPayeeThatRevertsTrapsNothing(t *testing.T) {
	t.Parallel()
	for name, code := range map[string][]byte{"reverts": {byte(vm.PUSH0), byte(vm.PUSH0), byte(vm.REVERT)}, "burns its gas": {byte(vm.INVALID)}} {
		t.Run(name, func(t *testing.T) {
			d := newDeal(t, onDemand)
			d.state.SetCode(owner.at, code, tracing.CodeChangeUnspecified)
			wrong := spoilt(d.draw())
			d.ok(d.post(wrong))
			d.ok(d.judge(wrong))
			d.runOut()
			d.refused(d.withdraw(owner, owner.at), "FailedCall")
			d.takes(provider, stake-forfeit-2*penalty)
			d.takes(stranger, bounty)
			d.ok(d.withdraw(owner, auditor.at))
			equal(t, "what the owner's other account got", d.balance(ether, auditor.at)-wealth, deposit+forfeit-bounty+2*penalty)
		})
	}
}

func TestATokenCannotCallBackToMoveFunds(t *testing.T) {
	t.Parallel()
	d := newRig(t).newVault(usualVault).offer(inTokens)
	inner := [][]byte{d.proposal(nil, 0), escrowCalls.PackAccept(d.id, 1), d.funding(1, 0), escrowCalls.PackWithdraw(d.id, 1, stranger.at)}
	for _, outer := range []func(deal) receipt{
		func(d deal) receipt { return d.propose() },
		deal.accept,
		func(d deal) receipt { return d.fund(owner, 1) },
		func(d deal) receipt { d.skip(2); return d.withdraw(owner, owner.at) },
	} {
		for _, call := range inner {
			fork := d.on(d.fork())
			fork.toToken(stranger, "callBack", d.escrow, call)
			fork.ok(outer(fork))
			reply := must(tokenABI.Unpack("callbackReply", fork.toToken(stranger, "callbackReply")))[0].([]byte)
			equal(t, "the call back's refusal", errorIn(reply, "none"), "ReentrancyGuardReentrantCall")
		}
		d.ok(outer(d))
	}
}

// Judging has no guard, so the books must be whole before funds move.
func TestACallBackThatJudgesFindsTheBooksWhole(t *testing.T) {
	t.Parallel()
	d := newDeal(t, inTokens, onDemand)
	d.skip(2)
	wrong := spoilt(d.draw())
	d.ok(d.post(wrong))
	d.toToken(stranger, "callBack", d.escrow, escrowCalls.PackJudge(wrong))
	d.takes(owner, penalty)
	d.takes(owner, forfeit-bounty)
	equal(t, "the token's bounty", d.bounty(&party{at: d.token}), bounty)
	equal(t, "what the escrow holds", d.balance(d.token, d.escrow), d.books().deposit+d.books().stake+bounty)
}

func TestADepositThatWouldOverflowIsRefused(t *testing.T) {
	t.Parallel()
	d := newDeal(t, inTokens)
	most := new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), 96), big.NewInt(1+deposit))
	d.toToken(owner, "mint", owner.at, most)
	d.toToken(owner, "approve", d.escrow, new(big.Int).Lsh(most, 1))
	d.ok(d.toEscrow(owner, escrowCalls.PackFund(d.id, 1, most, new(big.Int))))
	d.refused(d.fund(owner, 1), "arithmetic underflow or overflow")
	d.ok(d.prove(d.draw()))
	d.runOut()
	d.ok(d.withdraw(owner, owner.at))
	equal(t, "what the escrow holds", d.balance(d.token, d.escrow), stake+pay-penalty)
}

func TestSettlingCostsTheSameAfterAnyTime(t *testing.T) {
	t.Parallel()
	gasAfter := func(periods int64) uint64 {
		d := newDeal(t, func(d *deal) { d.terms.stake = 20_000 * penalty })
		d.skip(2) // From here on each period costs a penalty, and the first withdrawal pays for its new slots.
		d.takes(owner, penalty)
		d.skip(periods)
		equal(t, "the owner's due", d.books().ownerDue, periods*penalty)
		return d.ok(d.withdraw(owner, owner.at)).gas
	}
	equal(t, "the gas after 10,000 periods", gasAfter(10_000), gasAfter(1))
}
