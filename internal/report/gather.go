package report

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
)

// stranger is the reader for whom a report is made. It takes the word of no account but the owner's.
var stranger common.Address

// Gather finds the facts of a period. A zero Since is the vault's creation, and the period ends no later than the reading.
func Gather(reading Reading, asked Period) (Facts, error) {
	present := reading.present()
	period, err := reading.bound(asked)
	if err != nil {
		return Facts{}, err
	}
	g := gatherer{now: present.Vault.Now, Facts: Facts{
		ChainID: reading.ChainID, Dev: reading.Dev, Contract: present.Address, Vault: present.Vault, Period: period, Incomplete: reading.Unread != nil,
	}}
	for i, c := range reading.Contracts {
		g.addContract(c, reading.leftAt(i))
		if c.Address != present.Address {
			g.Former = append(g.Former, c.Address)
		}
		if c.Foreign {
			g.Foreign = append(g.Foreign, c.Address)
		}
	}
	g.addLosses()
	g.addGaps()
	g.addProofGaps()
	g.addShrinking()
	g.addUnaudited()
	g.addStates(reading)
	g.addPeriod(reading.Contracts[0].Vault)
	for _, events := range [][]Event{g.Rounds, g.Findings, g.Later} {
		slices.SortStableFunc(events, func(a, b Event) int { return a.From.Compare(b.From) })
	}
	return g.Facts, nil
}

// end is the last second of which the reading has every record, so that a later reading finds no more up to it.
func (r Reading) end() time.Time {
	present := r.present()
	if !r.Dev {
		return present.Vault.Now
	}
	// A dev chain's time is that of its next chain block.
	end := present.Vault.Now.Add(-time.Second)
	for _, record := range present.Records {
		end = later(end, later(record.Time, record.EndTime))
	}
	return end
}

// bound fills in a period's open ends, in the chain's whole seconds.
func (r Reading) bound(asked Period) (Period, error) {
	created, end := r.Contracts[0].Vault.Created.Time, r.end()
	p := Period{cmp.Or(asked.Since, created).Truncate(time.Second).UTC(), earlier(cmp.Or(asked.Until, end), end).Truncate(time.Second).UTC()}
	switch {
	case p.Until.Before(created) && r.Unread != nil:
		return p, fmt.Errorf("the period ends before the vault moved, and the contract that it came from can't be read: %w", r.Unread)
	case p.Until.Before(created):
		return p, fault.Usagef("the period ends before the vault was created, at %s", created.Format(time.RFC3339))
	case p.Since.After(p.Until):
		return p, fault.Usagef("the period begins after the chain's present time, %s", end.Format(time.RFC3339))
	}
	return p, nil
}

// leftAt is when a later contract took over the vault's data from the one at an index. It is zero for the present one.
func (r Reading) leftAt(index int) time.Time {
	if index == len(r.Contracts)-1 {
		return time.Time{}
	}
	next := r.Contracts[index+1]
	if i := slices.IndexFunc(next.Records, func(r anchor.Record) bool { return r.Type == anchor.RecordUpdate }); i >= 0 {
		return next.Records[i].Time
	}
	return next.Vault.Created.Time
}

// gatherer goes once through the records of each contract, oldest first.
type gatherer struct {
	Facts
	now    time.Time
	losses losses
	misses misses
	sizes  sizes
	// passes goes by every qualifying pass, and proofs by those that were verified.
	passes, proofs coverage

	// These are of the contract at hand.
	log  health.Log
	left time.Time
}

// note keeps an event that touches the period, or follows it.
func (g *gatherer) note(e Event) {
	e.To, e.Former = later(e.From, e.To), !g.left.IsZero()
	if e.From.After(g.Period.Until) {
		g.Later = append(g.Later, e)
	} else if g.Period.overlaps(e.From, e.To) {
		g.Findings = append(g.Findings, e)
	}
}

func (g *gatherer) noteRecord(kind Kind, r anchor.Record) {
	g.note(Event{Kind: kind, From: r.Time, Record: r})
}

// isCurrent reports whether a record was made before the vault left its contract.
func (g *gatherer) isCurrent(r anchor.Record) bool { return g.left.IsZero() || r.Time.Before(g.left) }

func (g *gatherer) addContract(c Contract, left time.Time) {
	g.log, g.left = health.NewLog(c.Vault.Terms, stranger), left
	g.log.MovedWith(g.sizes.blocks())
	for _, r := range c.Records {
		g.log.Add(believed(r))
		switch r.Type {
		case anchor.RecordAudit:
			g.addRound(r, c.Vault.Terms)
		case anchor.RecordUpdate:
			g.addUpdate(r, c.Vault.Terms)
		case anchor.RecordClose:
			g.addNotice(r)
		case anchor.RecordAuditor:
			g.noteRecord(either(r.Allowed, AuditorNamed, AuditorRemoved), r)
		case anchor.RecordWriter:
			g.noteRecord(either(r.Allowed, WriterNamed, WriterRemoved), r)
		case anchor.RecordLock:
			g.note(Event{Kind: either(r.TakesEffect.IsZero(), LockSet, LockShortened), From: r.Time, To: r.TakesEffect, Record: r})
		case anchor.RecordMigrate:
			g.noteRecord(Moved, r)
		}
	}
	for _, deal := range c.Deals {
		g.addDeal(bookOf(deal, c.Records))
	}
}

// addPeriod finds what shows only in the period as a whole. The vault is as on its oldest contract.
func (g *gatherer) addPeriod(v anchor.Vault) {
	since, until := g.Period.Since, g.Period.Until
	if g.Count(Proved, Attested) == 0 {
		g.note(Event{Kind: NoPass, From: since, To: until})
	}
	// Every vault is empty for a while after its creation.
	if since.Before(v.Created.Time) || g.First.Time.Sub(since) > health.AllowedGap(v.Terms) {
		g.note(Event{Kind: LateStart, From: since, To: g.First.Time})
	}
}

func (g *gatherer) addUpdate(r anchor.Record, terms anchor.Terms) {
	if g.First.Seq == 0 {
		g.passes.begin(r.Time, terms)
		g.proofs.begin(r.Time, terms)
		g.First = r
	}
	if r.Time.Before(g.Period.Since) && g.isCurrent(r) {
		g.Before = r
	}
	if !r.Time.After(g.Period.Until) && g.isCurrent(r) {
		g.Last = r
	}
	if g.Period.contains(r.Time) {
		g.Updates = append(g.Updates, r.Time)
	}
	before := g.sizes.blocks()
	if g.isCurrent(r) {
		g.sizes.updates = append(g.sizes.updates, r)
	}
	g.addEffects(r, before)
}

// addEffects takes an update, and the vault's size before it.
func (g *gatherer) addEffects(r anchor.Record, before uint64) {
	effects := g.log.EffectsOf(r)
	if effects.Dropped {
		g.losses.drop(r.Time)
	}
	kind, tells := updateKinds[r.Kind]
	if tells {
		g.noteRecord(kind, r)
	}
	if effects.LargeRemoval {
		g.noteRecord(LargeRemoval, r)
	} else if effects.Dropped && kind != Prune && kind != Accept && kind != Undo {
		g.note(Event{Kind: Deletion, From: r.Time, Record: r, Share: shareOf(before-min(before, r.Blocks), max(1, before))})
	}
	if effects.SuddenGrowth {
		g.noteRecord(SuddenGrowth, r)
	}
}

var updateKinds = map[anchor.Kind]Kind{
	anchor.KindRepair: Repair, anchor.KindRemove: Removal, anchor.KindPrune: Prune, anchor.KindAccept: Accept,
	anchor.KindUndo: Undo, anchor.KindReanchor: Reanchor,
}

func (g *gatherer) addNotice(r anchor.Record) {
	if !g.isCurrent(r) {
		g.noteRecord(FormerNotice, r)
		return
	}
	g.note(Event{Kind: Notice, From: r.Time, To: r.ClosesAt, Record: r})
	// A vault may close, and go on later on another contract.
	if end := cmp.Or(g.left, g.now); !r.ClosesAt.After(end) {
		g.note(Event{Kind: Closed, From: r.ClosesAt, To: end, Record: r})
	}
}

func either[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func earlier(a, b time.Time) time.Time { return either(a.Before(b), a, b) }

func later(a, b time.Time) time.Time { return either(a.After(b), a, b) }
