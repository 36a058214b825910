package escrow_test

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/bindings"
)

// ledger is what the test itself has seen of a deal, so that the invariants do not rest on the model's books.
type ledger struct {
	net      int64 // paid in, less paid out
	entitled int64 // by right proofs, posted ones that were not judged wrong, and openings on an empty vault
}

// paidIn notes a payment into the escrow or, if negative, out of it.
func (w *world) paidIn(d *modelDeal, account common.Address, amount int64) {
	if w.ledgers[d] == nil {
		w.ledgers[d] = new(ledger)
	}
	w.ledgers[d].net += amount
	w.balances[purse{d.terms.currency, account}] -= amount
	equal(w.t, "the account's balance", w.balance(d.terms.currency, account), wealth+w.balances[purse{d.terms.currency, account}])
}

func (w *world) entitle(d *modelDeal, amount int64) { w.ledgers[d].entitled += amount }

func (w *world) require(holds bool, invariant string, b books) {
	if !holds {
		w.t.Fatalf("it is not so that %s: %+v", invariant, b)
	}
}

// check compares a vault with its model, and checks the invariants. Of the earlier deals it takes one.
func (w *world) check(v *modelVault) {
	if len(v.deals) > 0 {
		w.checkDeal(v.deals[len(v.deals)-1])
	}
	if len(v.deals) > 1 {
		w.checkDeal(pick(w, v.deals[:len(v.deals)-1]...))
	}
	w.checkRounds(v)
	sums := map[common.Address]int64{}
	for d, l := range w.ledgers {
		sums[d.terms.currency] += l.net
		equal(w.t, "what the model holds of a deal", d.holds(), l.net)
	}
	for _, currency := range []common.Address{ether, w.token} {
		equal(w.t, "the escrow's balance", w.balance(currency, w.escrow), sums[currency])
	}
}

func (w *world) checkDeal(d *modelDeal) {
	b, l, t := d.books(), w.ledgers[d], d.terms
	claims := b.ownerDue + b.providerDue
	for p, won := range d.bounties {
		equal(w.t, "the bounties of "+p.name, d.bounty(p), won)
		claims += won
	}
	if !b.over {
		claims += b.deposit + b.stake
	}
	w.require(claims == l.net, "every unit is accounted for", b)
	w.require(b.earned <= l.entitled, "only proved periods are paid", b)
	w.require(!w.honest || b.penalties == 0 && b.unpaid == 0, "an honest provider earns every period, and pays no penalty", b)
	if b.start != 0 {
		ended := (w.now - b.start) / t.period
		if b.over {
			ended = (b.endsAt - b.start) / t.period
		}
		settled, toCome := b.paid+b.unpaid, 1+t.notice
		if b.endsAt != 0 {
			toCome = (b.endsAt-b.start)/t.period - settled
		}
		w.require(settled == ended || settled == ended+1 && !b.over, "each period that has ended counts once", b)
		w.require(b.deposit >= toCome*t.payFor(t.maxBlocks), "the deposit covers the notice", b)
	}
	equal(w.t, "the deal", b, d.expectedBooks())
}

// roundCounts is what the audit contract's views say of a vault's rounds.
type roundCounts struct {
	rounds, deals, last           uint32
	lastOutcome                   uint8
	verified                      bindings.Tally
	qualifying                    bindings.Qualifying
	closesAt, ownerAt, auditorsAt int64
}

func (w *world) checkRounds(v *modelVault) {
	want := roundCounts{
		rounds: uint32(len(v.rounds)), deals: uint32(len(v.deals)), qualifying: bindings.Qualifying{LastPassedAt: uint64(v.passedAt)},
		closesAt: v.closesAt, ownerAt: v.turns[v.owner], auditorsAt: v.turns[auditor],
	}
	var unused uint32
	for i, r := range v.rounds {
		outcome, all, strong := r.outcomeAt(w.now), &unused, &unused
		switch outcome {
		case open:
			all = &want.verified.Open
		case passed:
			all, strong = &want.verified.Passed, &want.qualifying.Passed
		case failed:
			all, strong = &want.verified.Failed, &want.qualifying.Failed
		case missed:
			all, strong = &want.verified.Missed, &want.qualifying.Missed
		}
		if *all++; r.qualifies {
			*strong++
		}
		if outcome != open {
			want.last, want.lastOutcome = uint32(i+1), outcome
		}
	}
	s, standing := v.status(), v.standing()
	equal(w.t, "the vault's rounds", roundCounts{
		s.Rounds, standing.Deals, s.Last.Round, s.Last.Outcome, s.Verified, standing.Qualifying,
		int64(s.ClosesAt), int64(standing.OwnerOpenedAt), int64(standing.OthersOpenedAt),
	}, want)
}

// checkExit shows on a fork that either party alone can end each deal, and that the escrow is then paid out to zero.
func (w *world) checkExit() {
	fork, until := w.fork(), w.now+1
	var deals []deal
	for _, v := range w.all {
		for _, m := range v.deals {
			d := m.on(fork)
			if b := d.books(); !b.over && b.notice < byOwner {
				fork.ok(d.end(pick(w, d.owner, d.provider)))
			}
			deals, until = append(deals, d), max(until, w.now+(1+d.terms.notice)*d.terms.period)
		}
	}
	fork.mineAt(until)
	for _, d := range deals {
		b := d.books()
		w.require(b.over, "a deal is over when its notice has run", b)
		for _, i := range w.random.Perm(len(parties)) {
			p, before := parties[i], fork.balance(d.terms.currency, parties[i].at)
			due := d.bounty(p) + map[*party]int64{d.owner: b.ownerDue, d.provider: b.providerDue}[p]
			if due > 0 {
				fork.ok(d.withdraw(p, p.at))
				equal(w.t, "what "+p.name+" got out", fork.balance(d.terms.currency, p.at)-before, due)
			}
		}
	}
	equal(w.t, "what is left when all have gone", [2]int64{fork.balance(ether, w.escrow), fork.balance(w.token, w.escrow)}, [2]int64{})
	w.reached("everyone got out")
}
