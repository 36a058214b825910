package report

import (
	"cmp"
	"math/big"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Deal is how a deal went in the report's period.
type Deal struct {
	Terms    anchor.DealTerms
	Currency anchor.Currency
	Start    time.Time
	// Periods counts those of the deal that touch the report's period and have ended, and Unpaid those among them
	// that earned nothing.
	Periods, Unpaid int
	// Penalties is what the provider lost of its stake, with forfeits.
	Penalties *big.Int
}

// arrears is a run of unpaid periods, which count from 0, and their penalty.
type arrears struct {
	first, end int
	penalty    *big.Int
	// spared says that the first of them followed a paid one, and so cost nothing.
	spared bool
}

// book says which of a deal's periods went unpaid. The chain records those only with the next transaction, which may
// come long after the report's period, or never.
type book struct {
	anchor.Deal
	changes []anchor.Record
	arrears []arrears
}

func bookOf(deal anchor.Deal, records []anchor.Record) book {
	b := book{Deal: deal}
	unrecorded, penalty := int(deal.Unpaid), new(big.Int).Set(deal.Penalties)
	for _, r := range records {
		if r.Type != anchor.RecordDeal || r.Deal != deal.Terms.Number {
			continue
		}
		switch b.changes = append(b.changes, r); r.Change {
		case anchor.DealUnpaid:
			b.addArrears(b.endedBy(r.Time), int(r.PeriodsUnpaid), amountOf(r))
			unrecorded -= int(r.PeriodsUnpaid)
			penalty.Sub(penalty, amountOf(r))
		case anchor.DealForfeited:
			penalty.Sub(penalty, amountOf(r)).Add(penalty, deal.Terms.Bounty) // The deal's total leaves the bounty out.
		}
	}
	if unrecorded > 0 {
		b.addArrears(b.endedBy(deal.Now), unrecorded, penalty)
	}
	return b
}

func amountOf(r anchor.Record) *big.Int {
	amount, _ := new(big.Int).SetString(r.Amount, 10)
	return amount
}

func (b *book) addArrears(end, periods int, penalty *big.Int) {
	n := len(b.arrears)
	b.arrears = append(b.arrears, arrears{end - periods, end, penalty, n == 0 || b.arrears[n-1].end != end-periods})
}

// endedBy counts the periods that had ended by a time.
func (b book) endedBy(t time.Time) int {
	if b.Start.IsZero() {
		return 0
	}
	return int(max(0, earlier(t, cmp.Or(b.EndsAt, t)).Sub(b.Start)/b.Terms.Period))
}

func (b book) startOf(period int) time.Time {
	return b.Start.Add(time.Duration(period) * b.Terms.Period)
}

// within is the part of some arrears that falls from one period up to another. The earliest periods bear the penalty, since
// the stake may have run out.
func (b book) within(a arrears, first, end int) (part arrears, found bool) {
	chargedBefore := func(period int) *big.Int {
		sum := big.NewInt(int64(max(0, period-a.first-either(a.spared, 1, 0))))
		return either(sum.Mul(sum, b.Terms.Penalty).Cmp(a.penalty) < 0, sum, a.penalty)
	}
	part = arrears{first: max(a.first, first), end: min(a.end, end)}
	part.penalty = new(big.Int).Sub(chargedBefore(part.end), chargedBefore(part.first))
	return part, part.first < part.end
}

// runs joins the arrears that follow one another, from one period up to another.
func (b book) runs(first, end int) (runs []arrears) {
	for _, a := range b.arrears {
		part, found := b.within(a, first, end)
		if n := len(runs); found && n > 0 && runs[n-1].end == part.first {
			runs[n-1].end = part.end
			runs[n-1].penalty.Add(runs[n-1].penalty, part.penalty)
		} else if found {
			runs = append(runs, part)
		}
	}
	return runs
}

// at is the deal at an earlier time, in all that bears on the vault's state. Its deposit and stake are still today's.
func (b book) at(t time.Time) anchor.Deal {
	d := b.Deal
	d.Now, d.EndsAt, d.NoticeBy, d.UnpaidInARow, d.Penalties, d.OwnerDue = t, time.Time{}, "", 0, new(big.Int), new(big.Int)
	for _, r := range b.changes {
		if !r.Time.After(t) {
			d.EndsAt = r.EndsAt
		}
	}
	d.Over = !d.EndsAt.IsZero() && !t.Before(d.EndsAt)
	ended := b.endedBy(t)
	for _, run := range b.runs(0, ended) {
		if d.Penalties.Add(d.Penalties, run.penalty); run.end == ended {
			d.UnpaidInARow = uint32(run.end - run.first)
		}
	}
	return d
}

func (g *gatherer) addDeal(b book) {
	if b.Start.IsZero() {
		return
	}
	ended := b.endedBy(b.Now)
	first, end := b.endedBy(g.Period.Since), either(g.Period.Until.Before(b.Start), 0, min(ended, b.endedBy(g.Period.Until)+1))
	d := Deal{Terms: b.Terms, Currency: b.Currency, Start: b.Start, Periods: max(0, end-first), Penalties: new(big.Int)}
	for _, run := range append(b.runs(first, end), b.runs(end, ended)...) {
		e := Event{Kind: DealUnpaid, From: b.startOf(run.first), To: b.startOf(run.end), Periods: run.end - run.first}
		if run.penalty.Sign() > 0 {
			e.Amount = b.Currency.Format(run.penalty)
		}
		if g.note(e); run.first < end {
			d.Unpaid += e.Periods
			d.Penalties.Add(d.Penalties, run.penalty)
		}
	}
	for _, r := range b.changes {
		if g.addDealChange(b, r); r.Change == anchor.DealForfeited && g.Period.contains(r.Time) {
			d.Penalties.Add(d.Penalties, amountOf(r))
		}
	}
	if b.Over {
		g.note(Event{Kind: DealEnded, From: b.EndsAt})
	}
	if g.Period.overlaps(b.Start, cmp.Or(b.EndsAt, g.now)) {
		g.Deals = append(g.Deals, d)
	}
}

func (g *gatherer) addDealChange(b book, r anchor.Record) {
	switch r.Change {
	case anchor.DealStarted:
		g.noteRecord(DealStarted, r)
	case anchor.DealResumed:
		g.noteRecord(DealResumed, r)
	case anchor.DealForfeited:
		g.note(Event{Kind: DealForfeit, From: r.Time, Record: r, Amount: b.Currency.Format(amountOf(r))})
	case anchor.DealNotice:
		e := Event{Kind: DealNotice, From: r.Time, To: r.EndsAt, Record: r}
		for _, next := range b.changes {
			if next.Change == anchor.DealResumed && !next.Time.Before(r.Time) {
				e.To = earlier(e.To, next.Time)
			}
		}
		g.note(e)
	}
}
