package health

import (
	"fmt"
	"hash/crc32"
	"math/big"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
)

// The deposit is low when it lasts for less than either of these.
const (
	lowDepositTime    = 14 * 24 * time.Hour
	lowDepositPeriods = 3
)

// HasDeal reports whether the vault has ever had a deal, so that there is one to read.
func (l Log) HasDeal() bool { return l.hasDeal }

// NeedsJudging returns the wrong posted proof that can still be judged, if there is one.
func (l Log) NeedsJudging(now time.Time) (anchor.Record, bool) {
	return l.Posted, l.Posted.NeedsJudging(now)
}

func (l *Log) addDealChange(r anchor.Record) {
	switch l.hasDeal = true; r.Change {
	case anchor.DealUnpaid:
		l.unpaid = r
	case anchor.DealForfeited:
		l.Posted = anchor.Record{} // A reader that keeps its log may have added the round before it was judged.
	}
}

// dealOccasion is made of the deal's number, and of facts that stay the same for as long as a reason lasts.
func (a assessment) dealOccasion(facts ...any) int64 {
	return int64(crc32.ChecksumIEEE(fmt.Appendln(nil, a.log.Deal.Terms.Number, facts)))
}

// unprovedSince reports whether the deal's last ended period went unproved, and began after a time.
func (a assessment) unprovedSince(since time.Time) bool {
	d := a.log.Deal
	// A new deal must not hide the silence with which the one before it ended. Only the record of that is at hand.
	if r := a.log.unpaid; r.Deal < d.Terms.Number && since.Before(r.Time) && since.Before(r.EndsAt) {
		return true
	}
	return d.UnpaidInARow > 0 && since.Before(d.PeriodStart().Add(-d.Terms.Period))
}

func (a assessment) unreadDeal() (Reason, bool) {
	return Reasonf(CodeUnreadable, 0, "The vault's deal can't be read, and periods may have gone unproved. Try again, or use another node.").
		AtBest(Unknown), a.log.DealUnread
}

func (a assessment) wrongProof() (Reason, bool) {
	r, holds := a.log.NeedsJudging(a.now)
	return Reasonf(CodeDealWrongProof, int64(r.Round), "The provider posted a wrong proof in round %d, and is paid for it unless it is judged by %s. "+
		"Anyone can run holdfast deal judge, and win the bounty.", r.Round, utcText(r.JudgeBy)), holds
}

func (a assessment) unpaid() (Reason, bool) {
	d := a.log.Deal
	// The count of a deal that is over never falls, so there it matters only until a round passes.
	matters := !d.Over || IsAuditable(a.vault, a.now) && a.unprovedSince(a.covered())
	if d.UnpaidInARow == 0 || !matters {
		return Reason{}, false
	}
	periods, penalties := "the deal's last period", "It has paid no penalty yet."
	if d.UnpaidInARow > 1 {
		periods = fmt.Sprintf("the deal's last %d periods", d.UnpaidInARow)
	}
	if d.Penalties.Sign() > 0 {
		penalties = fmt.Sprintf("Its penalties in this deal come to %s.", d.Currency.Format(d.Penalties))
	}
	return Reasonf(CodeDealUnpaid, a.dealOccasion(d.Paid), "The provider did not prove %s, and earned nothing. %s %s", periods, penalties,
		a.log.advise("Run holdfast audit --full to see whether it still has the data.", "Tell the vault's owner.")), true
}

func (a assessment) lowDeposit() (Reason, bool) {
	d := a.log.Deal
	if !d.Runs() || d.NoticeBy != "" {
		return Reason{}, false
	}
	left := d.TimeLeft(a.vault.Blocks)
	paidIn := new(big.Int).Add(d.Deposit, d.Earned)
	return Reasonf(CodeDealDepositLow, a.dealOccasion(paidIn), "The deal's deposit is running out: it pays for %s of %s, and then notice begins. "+
			"The owner can add to it with holdfast deal fund.", display.Count(uint64(left/d.Terms.Period), "more period"), periodText(d.Terms.Period)),
		left < max(lowDepositTime, lowDepositPeriods*d.Terms.Period)
}

func (a assessment) dealNotice() (Reason, bool) {
	d := a.log.Deal
	by, advice := fmt.Sprintf("The %s gave notice on the deal", d.NoticeBy), "The owner can then start another, or must have holdfast watch open rounds."
	switch {
	case !a.vault.ClosesAt.IsZero():
		advice = "The vault is under notice too."
	case d.NoticeBy == anchor.NoticeByDeposit:
		by, advice = "The deposit has run down, which gave notice on the deal", "The owner can take that back with holdfast deal fund."
	}
	return Reasonf(CodeDealNotice, a.dealOccasion(d.NoticeBy, d.EndsAt.Unix()), "%s: from %s the provider is not paid, and opens no rounds. %s",
		by, utcText(d.EndsAt), advice), d.Runs() && d.NoticeBy != ""
}

func (a assessment) dealEnded() (Reason, bool) {
	d := a.log.Deal
	if !d.Over || d.Start.IsZero() || !isRecent(d.EndsAt, a.now) {
		return Reason{}, false
	}
	text := fmt.Sprintf("The deal ended at %s.", utcText(d.EndsAt))
	if !IsClosed(a.vault, a.now) {
		text += " The provider is no longer paid, and nobody opens rounds now unless holdfast watch runs. The owner can run holdfast deal start again."
	}
	if d.OwnerDue.Sign() > 0 {
		text += fmt.Sprintf(" The owner can take out %s with holdfast deal withdraw.", d.Currency.Format(d.OwnerDue))
	}
	return Reasonf(CodeDealEnded, a.dealOccasion(), "%s", text), true
}

func (a assessment) lowStake() (Reason, bool) {
	d := a.log.Deal
	if !d.Runs() || d.Stake.Cmp(d.Terms.Penalty) >= 0 {
		return Reason{}, false
	}
	paidIn := new(big.Int).Add(d.Stake, d.Penalties)
	return Reasonf(CodeDealStakeLow, a.dealOccasion(paidIn), "The provider's stake of %s no longer covers a penalty of %s, so it has little left to lose. "+
		"It can add to that with holdfast deal fund, or the owner can run holdfast deal end.", d.Currency.Format(d.Stake), d.Currency.Format(d.Terms.Penalty)), true
}

func (a assessment) nearlyFull() (Reason, bool) {
	d, blocks := a.log.Deal, a.vault.Blocks
	return Reasonf(CodeDealNearlyFull, a.dealOccasion(d.Terms.MaxBlocks), "The vault holds %s, and the provider refuses updates beyond the deal's limit of %s. "+
			"The owner can raise that with holdfast deal fund AMOUNT --max-size SIZE.", display.Size(blocks*audit.BlockSize), display.Size(d.Terms.MaxBlocks*audit.BlockSize)),
		d.Runs() && 5*blocks > 4*d.Terms.MaxBlocks
}

// notStarted waits until the proposal is over, since every deal is a proposal for a moment.
func (a assessment) notStarted() (Reason, bool) {
	d := a.log.Deal
	if !d.Over || !d.Start.IsZero() || d.OwnerDue.Sign() == 0 {
		return Reason{}, false
	}
	return Reasonf(CodeDealNotStarted, a.dealOccasion(), "The proposed deal never started, so the provider opens no rounds. "+
		"The escrow still holds the deposit of %s, which the owner can take out with holdfast deal withdraw.", d.Currency.Format(d.OwnerDue)), true
}
