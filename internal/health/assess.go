package health

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
)

// StalledAfter is the age of a real chain's head at which the node is taken to have lost the chain.
const StalledAfter = 30 * time.Minute

const (
	// recentPeriod is how long something that happened once stays among the reasons.
	recentPeriod = 7 * 24 * time.Hour
	// defaultGap stands in for a longest gap where the terms promise none. It allows monthly audits.
	defaultGap = 35 * 24 * time.Hour
	// quotedLoss is the share of lost blocks for which the odds of detection are given.
	quotedLoss = 0.01
)

func isRecent(at, now time.Time) bool { return now.Sub(at) < recentPeriod }

// Assess says how a vault stands at a time of the chain, by its terms and its records.
func Assess(vault anchor.Vault, log Log, now time.Time) Report {
	a := assessment{vault, log, now}
	report := Report{State: Passed, Basis: cmp.Or(log.Loss, log.Miss, log.Pass, log.weakPass)}
	switch {
	case vault.Blocks == 0:
		report.State = Empty
	case log.Pass.Round == 0:
		report.State = Unaudited
	}
	for _, check := range []func() (Reason, bool){
		a.loss, a.claim, a.miss, a.earlyMiss, a.notice, a.overdue, a.incomplete, a.weak, a.dropped, a.removal, a.growth, a.removedAuditor,
		a.changedWriter, a.shortenedLock, a.undone,
		a.unreadDeal, a.wrongProof, a.unpaid, a.dealNotice, a.dealEnded, a.lowDeposit, a.lowStake, a.nearlyFull, a.notStarted,
	} {
		if reason, holds := check(); holds {
			report = report.With(reason)
		}
	}
	return report
}

// AssessByClock is Assess for a real chain. It goes by the clock, since a node that has stalled would show an old pass for ever.
func AssessByClock(vault anchor.Vault, log Log, clock time.Time) Report {
	age := max(0, clock.Sub(vault.Now))
	report := Assess(vault, log, vault.Now.Add(age))
	if age > StalledAfter {
		return report.With(Reasonf(CodeChainUnreachable, 0,
			"The node's newest chain block is from %s, so it may lack the latest rounds.", utcText(vault.Now)).AtBest(Unknown))
	}
	return report
}

type assessment struct {
	vault anchor.Vault
	log   Log
	now   time.Time
}

// IsClosed reports whether a vault's notice has run out by a time of the chain.
func IsClosed(vault anchor.Vault, now time.Time) bool {
	return !vault.ClosesAt.IsZero() && !now.Before(vault.ClosesAt)
}

// IsAuditable reports whether a vault has anything to audit at a time of the chain.
func IsAuditable(vault anchor.Vault, now time.Time) bool {
	return vault.Blocks > 0 && !IsClosed(vault, now)
}

// advise picks what to tell the reader, since most commands work only for the owner and its writers.
func (l Log) advise(owner, others string) string {
	if l.reader == l.owner || l.readerWrites {
		return owner
	}
	return others
}

func (a assessment) loss() (Reason, bool) {
	l := a.log
	rounds := fmt.Sprintf("Round %d failed", l.Loss.Round)
	if l.firstLoss != l.Loss.Round {
		rounds = fmt.Sprintf("Rounds failed from round %d on, last round %d", l.firstLoss, l.Loss.Round)
	}
	advice := l.advise("Run holdfast locate, then holdfast repair.", "Tell the vault's owner, who can find the damage and mend it.")
	if IsClosed(a.vault, a.now) {
		advice = "The vault closed with that loss."
	}
	return Reasonf(CodeFailed, int64(l.Loss.Round), "%s, and no round since has proved every block; samples can miss a small loss. %s",
		rounds, advice).AtBest(Failed), l.Loss.Round != 0
}

func (a assessment) claim() (Reason, bool) {
	r := a.log.claim
	return Reasonf(CodeClaimed, int64(r.Round), "Auditor %.10s claims a full check in round %d, which nobody else can verify. %s",
		r.Opener.Hex(), r.Round, a.log.advise("Run holdfast audit --full to see for yourself.", "The owner's full check would settle it.")), r.Round != 0
}

func (a assessment) miss() (Reason, bool) {
	r := a.log.Miss
	return Reasonf(CodeMissed, int64(r.Round), "The provider did not answer round %d in time, and no qualifying round has passed since.",
		r.Round).AtBest(Missed), r.Round != 0
}

func (a assessment) earlyMiss() (Reason, bool) {
	r := a.log.claimedMiss
	return Reasonf(CodeClaimed, int64(r.Round), "Account %.10s claims that round %d was missed, but recorded that before the provider's time was up.",
		r.Opener.Hex(), r.Round), r.Round != 0
}

func (a assessment) notice() (Reason, bool) {
	by, at := "Notice was given", a.vault.ClosesAt
	switch a.log.Notice.ClosedBy {
	case a.vault.Terms.Provider:
		by = "The provider gave notice"
	case a.vault.Terms.Owner:
		by = "The owner gave notice"
	}
	if IsClosed(a.vault, a.now) {
		return Reasonf(CodeClosed, at.Unix(), "%s, and the vault closed at %s. The provider need not keep its data.", by, utcText(at)).AtBest(Closed), true
	}
	return Reasonf(CodeNotice, at.Unix(), "%s: the vault closes at %s, and then the provider may delete its data.", by, utcText(at)), !at.IsZero()
}

// covered is when a qualifying round last passed. Terms that allow none are held to the best that they do allow.
func (a assessment) covered() time.Time {
	return a.log.Covered(min(a.vault.Terms.MaxSamples, audit.DefaultSamples))
}

// AllowedGap is the longest time without a qualifying pass that is not overdue.
func AllowedGap(terms anchor.Terms) time.Duration {
	return cmp.Or(terms.MaxGap, max(defaultGap, 2*terms.MinInterval))
}

func (a assessment) overdue() (Reason, bool) {
	since := a.covered()
	end := a.now
	if r := a.log.pending; r.Time.After(since) && !a.now.After(r.Deadline) {
		end = r.Time // A round that was opened in time is not late while its window lasts.
	}
	// An owner with a deal runs no audits of its own, so one period without a proof is a gap.
	late := end.Sub(since) > AllowedGap(a.vault.Terms) || a.unprovedSince(since)
	return overdueSince(since), IsAuditable(a.vault, a.now) && !since.IsZero() && late
}

func overdueSince(since time.Time) Reason {
	return Reasonf(CodeOverdue, since.Unix(), "An audit is overdue: no qualifying round has passed since %s.", utcText(since)).AtBest(Overdue)
}

func (a assessment) incomplete() (Reason, bool) {
	return Reasonf(CodeUnreadable, 0, "The node did not give all of the vault's records, and those that it left out may hold a failure. "+
		"If it has dropped them for good, a full check settles that.").
		AtBest(Unknown), a.log.Incomplete
}

func (a assessment) weak() (Reason, bool) {
	switch most, r := a.vault.Terms.MaxSamples, a.log.weakPass; {
	case !IsAuditable(a.vault, a.now):
	case isWeak(most, a.vault.Blocks):
		return weakReason("The terms allow", most, a.vault.Blocks), true
	case r.Round != 0 && a.log.Pass.Round == 0:
		return weakReason("No qualifying round has passed, and the last pass took", r.Samples, r.Blocks), true
	}
	return Reason{}, false
}

func isWeak(samples uint32, blocks uint64) bool {
	return uint64(samples) < min(audit.DefaultSamples, blocks)
}

func weakReason(subject string, samples uint32, blocks uint64) Reason {
	return Reasonf(CodeWeak, 0, "%s only %s a round, which may notice the loss of 1%% of the blocks just %s of the time.",
		subject, display.Count(samples, "sample"), Odds(samples, blocks)).AtBest(Weak)
}

// Odds is the least chance, in words, that so many samples notice the loss of 1% of the blocks.
func Odds(samples uint32, blocks uint64) string { return OddsOf(quotedLoss, samples, blocks) }

// OddsOf is Odds for any share of the blocks. It is rounded down, so that 99.99% does not read as certainty.
func OddsOf(loss float64, samples uint32, blocks uint64) string {
	if uint64(samples) >= blocks {
		return "100%"
	}
	return fmt.Sprintf("%.1f%%", min(99.9, math.Floor(audit.Detection(int(samples), blocks, loss)*1000)/10))
}

// Detection is the chance that Odds puts in words, from 0 to 1.
func Detection(samples uint32, blocks uint64) float64 {
	return audit.Detection(int(samples), blocks, quotedLoss)
}

func (a assessment) dropped() (Reason, bool) {
	update, found := a.log.Dropped()
	return Reasonf(CodeDropped, int64(update.Seq), "%s", DroppedText(update)), found && isRecent(a.log.Cleared.Time, a.now)
}

// DroppedText says that a loss ended with an update that dropped data.
func DroppedText(update anchor.Record) string {
	return fmt.Sprintf("Data was dropped after a round failed: the vault passes since update %d (%s, %s), and was not shown to be mended.",
		update.Seq, update.Kind, utcText(update.Time))
}

func (a assessment) removal() (Reason, bool) {
	r := a.log.removal
	return Reasonf(CodeRemoval, int64(r.Seq), "Update %d (%s, %s) freed more than half of the vault.", r.Seq, r.Kind, utcText(r.Time)),
		r.Seq != 0 && isRecent(r.Time, a.now)
}

func (a assessment) growth() (Reason, bool) {
	r := a.log.growth
	return Reasonf(CodeGrowth, int64(r.Seq), "The scan of %s more than doubled the vault. If no backup explains that, "+
		"its provider may have added filler to thin out the samples.", utcText(r.Time)), r.Seq != 0 && isRecent(r.Time, a.now)
}

func (a assessment) removedAuditor() (Reason, bool) {
	r := a.log.removedAuditor
	return Reasonf(CodeAuditorRemoved, r.Time.Unix(), "The owner removed auditor %s at %s.", r.Auditor, utcText(r.Time)), isRecent(r.Time, a.now)
}
