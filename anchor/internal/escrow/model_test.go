package escrow_test

import (
	"math/big"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/audit"
)

// The model follows docs/design/deals.md, and on purpose not the contract's method: it lives through every period,
// and moves each amount from one purse to another at the moment that it falls due.

type stage int

const (
	proposed stage = iota
	running
	over
)

// The values of the contracts' enum Notice.
const (
	noNotice uint8 = iota
	byDeposit
	byOwner
	byProvider
)

// modelRound is a round of either kind.
type modelRound struct {
	challenge escrow.Challenge
	deal      *modelDeal // nil for an ordinary round
	period    int64
	deadline  int64
	outcome   uint8 // open until one is recorded
	qualifies bool
	pay       int64
	// These are set once a proof is posted.
	posting escrow.PaidAnswer
	right   bool
	judgeBy int64
}

func (r *modelRound) outcomeAt(now int64) uint8 {
	if r.outcome == open && now > r.deadline {
		return missed
	}
	return r.outcome
}

// modelPeriod is what has happened in the present period.
type modelPeriod struct {
	opened, paid, wasEmpty bool
	awaited                *modelRound // whose posted proof can be judged
}

type modelDeal struct {
	deal
	of    *modelVault
	stage stage
	start int64

	index      int64 // of the present period, from 0
	this       modelPeriod
	newest     *modelRound
	nextRound  int64
	largest    int64 // the vault's size, since the deal began or last opened a round
	notice     uint8
	lastPeriod int64 // under notice

	deposit, stake  int64
	due, bounties   map[*party]int64
	earned, charged int64
	paid, unpaid    int64
	failures        int64 // in a row
}

type modelVault struct {
	*vault
	blocks   int64
	closesAt int64
	deals    []*modelDeal
	rounds   []*modelRound
	turns    map[*party]int64 // when each last opened an ordinary round
	passedAt int64            // of a qualifying round
	reached  func(string)
}

func (t terms) payFor(blocks int64) int64 {
	gib := big.NewRat(min(blocks, t.maxBlocks)*audit.BlockSize, 1<<30)
	exact := gib.Mul(gib, big.NewRat(t.period, 30*24*3600)).Mul(gib, big.NewRat(t.price, 1))
	whole := new(big.Int).Quo(exact.Num(), exact.Denom()).Int64()
	if !exact.IsInt() {
		whole++
	}
	return max(whole, t.least)
}

func (t terms) reserve() int64 { return (1 + t.notice) * t.payFor(t.maxBlocks) }

// deters reports whether a wrong posted proof is a loss, even to a provider that takes the bounty itself.
func (t terms) deters() bool {
	return t.judgeTime == 0 || t.forfeit-t.bounty > t.payFor(t.maxBlocks)+t.penalty && t.forfeit <= t.stake
}

// periodEnd is the first second of the next period.
func (d *modelDeal) periodEnd() int64 { return d.start + (d.index+1)*d.terms.period }

// catchUp lives through the time up to the chain's.
func (d *modelDeal) catchUp() {
	if d.stage == proposed && d.now > d.terms.expiry {
		d.of.reached("an offer expired")
		d.finish()
	}
	for d.stage == running {
		if r := d.this.awaited; r != nil && d.now > r.judgeBy {
			d.of.reached(map[bool]string{true: "a right posted proof was paid unjudged", false: "a wrong posted proof was paid unjudged"}[r.right])
			d.this.awaited = nil
			d.earn(r.pay)
		}
		if d.now < d.periodEnd() {
			return
		}
		d.endPeriod()
	}
}

func (d *modelDeal) endPeriod() {
	switch {
	case d.this.paid:
	case d.this.wasEmpty:
		d.of.reached("a period was excused")
		d.unpaid++
	default:
		d.unpaid++
		if d.failures++; d.failures > 1 {
			d.charge()
		}
	}
	if d.notice != noNotice && d.index == d.lastPeriod {
		d.of.reached([]string{"", "the deposit ended a deal", "the owner ended a deal", "the provider ended a deal"}[d.notice])
		d.finish()
		return
	}
	d.index++
	d.this = modelPeriod{wasEmpty: d.of.blocks == 0}
}

func (d *modelDeal) charge() {
	amount := min(d.terms.penalty, d.stake)
	if amount > 0 {
		d.of.reached(map[bool]string{true: "a penalty was charged", false: "a penalty took the last of a stake"}[amount == d.terms.penalty])
	}
	d.stake -= amount
	d.charged += amount
	d.due[d.owner] += amount
}

func (d *modelDeal) earn(amount int64) {
	d.deposit -= amount
	d.earned += amount
	d.due[d.provider] += amount
	d.this.paid, d.failures = true, 0
	d.paid++
	if d.notice == noNotice && d.deposit < d.terms.reserve() {
		d.notice, d.lastPeriod = byDeposit, d.index+d.terms.notice
	}
}

func (d *modelDeal) forfeit(judge *party) {
	d.stake -= d.terms.forfeit
	d.bounties[judge] += d.terms.bounty
	d.charged += d.terms.forfeit - d.terms.bounty
	d.due[d.owner] += d.terms.forfeit - d.terms.bounty
}

func (d *modelDeal) giveNotice(by *party) {
	if d.notice == noNotice {
		d.lastPeriod = d.index + d.terms.notice
	}
	if d.notice = byProvider; by == d.owner {
		d.notice = byOwner
	}
	if d.stage == proposed {
		d.of.reached("a deal was called off")
		d.finish()
	}
}

// finish leaves the deposit and the stake where they are, for their payers to take.
func (d *modelDeal) finish() { d.stage = over }

func (d *modelDeal) owes(p *party) int64 {
	switch {
	case d.stage == over && p == d.owner:
		return d.due[p] + d.deposit
	case d.stage == over && p == d.provider:
		return d.due[p] + d.stake
	}
	return d.due[p]
}

func (d *modelDeal) payOut(p *party) {
	d.due[p], d.bounties[p] = 0, 0
	if d.stage == over && p == d.owner {
		d.deposit = 0
	} else if d.stage == over && p == d.provider {
		d.stake = 0
	}
}

func (d *modelDeal) holds() int64 {
	sum := d.deposit + d.stake
	for _, p := range parties {
		sum += d.due[p] + d.bounties[p]
	}
	return sum
}

func (d *modelDeal) endsAt() int64 {
	if d.start == 0 || d.notice == noNotice {
		return 0
	}
	return d.start + (d.lastPeriod+1)*d.terms.period
}

func (d *modelDeal) expectedBooks() books {
	b := books{
		start: d.start, endsAt: d.endsAt(), maxBlocks: d.terms.maxBlocks, notice: d.notice, over: d.stage == over,
		nextRound: d.nextRound, paid: d.paid, unpaid: d.unpaid, unpaidInARow: d.failures,
		deposit: d.deposit, stake: d.stake, earned: d.earned, penalties: d.charged, ownerDue: d.owes(d.owner), providerDue: d.owes(d.provider),
	}
	if d.this.awaited != nil {
		b.judgeBy = d.this.awaited.judgeBy
	}
	return b
}

// live is the vault's deal that is not over, or nil.
func (v *modelVault) live() *modelDeal {
	if len(v.deals) == 0 || v.deals[len(v.deals)-1].stage == over {
		return nil
	}
	return v.deals[len(v.deals)-1]
}

func (v *modelVault) closed() bool { return v.closesAt != 0 && v.now >= v.closesAt }

// hasRoomFor applies the limits on open rounds. An auditor can always take the place of an ordinary newest round
// that has ended.
func (v *modelVault) hasRoomFor(p *party) bool {
	count := 0
	for _, r := range v.rounds {
		if r.outcomeAt(v.now) == open {
			count++
		}
	}
	if p == v.owner {
		return count < 64
	} else if count < 48 {
		return true
	}
	newest := v.rounds[len(v.rounds)-1]
	return newest.deal == nil && newest.outcomeAt(v.now) != open
}

func (v *modelVault) record(r *modelRound, outcome uint8) {
	if r.outcome = outcome; outcome == passed && r.qualifies {
		v.passedAt = v.now
	}
}
