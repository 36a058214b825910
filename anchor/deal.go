package anchor

import (
	"math"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/bindings"
)

// NoticeBy says why a deal ends. It is empty for one that is not under notice.
type NoticeBy string

// Funding takes back a notice by the deposit, and no other.
const (
	NoticeByDeposit  NoticeBy = "deposit"
	NoticeByOwner    NoticeBy = "owner"
	NoticeByProvider NoticeBy = "provider"
)

// Deal is a deal as it stands at the chain's time Now, with every period before that settled. The zero Deal is none.
type Deal struct {
	Terms    DealTerms
	Currency Currency
	Owner    common.Address
	Now      time.Time
	// Start is zero until the provider has paid its stake in, and EndsAt unless the deal is then under notice.
	Start, EndsAt time.Time
	NoticeBy      NoticeBy
	Over          bool
	// JudgeBy is zero unless a posted proof can be judged now. Its period is paid after that.
	JudgeBy time.Time
	// UnpaidInARow leaves out the periods in which the vault was empty.
	Paid, Unpaid, UnpaidInARow uint32
	// Deposit and Stake are what is left of them in the escrow. Earned and Penalties are totals, withdrawn or not.
	Deposit, Stake, Earned, Penalties *big.Int
	// OwnerDue and ProviderDue are what each party can withdraw now.
	OwnerDue, ProviderDue *big.Int

	nextRound uint32 // the first period whose round has not been opened, from 0
}

// Runs reports a deal that has started, and is not over.
func (d Deal) Runs() bool { return !d.Start.IsZero() && !d.Over }

func (d Deal) startOf(period int64) time.Time {
	return d.Start.Add(time.Duration(period) * d.Terms.Period)
}

// PeriodStart is when the present period began, or when a deal that is over ended.
func (d Deal) PeriodStart() time.Time {
	if d.Over || d.Start.IsZero() {
		return d.EndsAt
	}
	return d.startOf(int64(d.Now.Sub(d.Start) / d.Terms.Period))
}

// RoundIsDue reports whether the present period's round has yet to be opened.
func (d Deal) RoundIsDue() bool {
	return d.Runs() && !d.Now.Before(d.startOf(int64(d.nextRound)))
}

// NextChange is when the deal will next stand otherwise although nobody does anything. It is zero if it never will.
func (d Deal) NextChange() time.Time {
	switch {
	case d.Over || d.Terms.Number == 0:
		return time.Time{}
	case d.Start.IsZero():
		return d.Terms.Expiry.Add(time.Second)
	case !d.JudgeBy.IsZero():
		return d.JudgeBy.Add(time.Second)
	}
	return d.PeriodStart().Add(d.Terms.Period)
}

// TimeLeft is how long a deal goes on if the vault keeps its size: until it ends if it is under notice, and else
// until the deposit begins that. It is at most a hundred years.
func (d Deal) TimeLeft(blocks uint64) time.Duration {
	const most = 100 * 365 * 24 * time.Hour
	if d.Over || d.Terms.Number == 0 {
		return 0
	} else if !d.EndsAt.IsZero() {
		return d.EndsAt.Sub(d.Now)
	}
	periods, pay := new(big.Int).Sub(d.Deposit, d.Terms.Reserve()), d.Terms.Pay(blocks)
	if pay.Sign() == 0 || !periods.Quo(periods, pay).IsInt64() || periods.Int64() >= min(math.MaxUint32, int64(most/d.Terms.Period)) {
		return most
	}
	return time.Duration(max(0, periods.Int64())) * d.Terms.Period
}

func dealOf(vault common.Hash, b escrow.DealStatus, now time.Time) Deal {
	return Deal{
		Terms: dealTermsOf(vault, b.Terms), Owner: b.Owner, Now: now, Start: timeOrZero(b.Start), EndsAt: timeOrZero(b.EndsAt),
		NoticeBy: nameOf([]NoticeBy{"", NoticeByDeposit, NoticeByOwner, NoticeByProvider}, b.Notice), Over: b.Over,
		JudgeBy: timeOrZero(b.JudgeBy), Paid: b.Paid, Unpaid: b.Unpaid, UnpaidInARow: b.UnpaidInARow,
		Deposit: b.Deposit, Stake: b.Stake, Earned: b.Earned, Penalties: b.Penalties, OwnerDue: b.OwnerDue, ProviderDue: b.ProviderDue,
		nextRound: b.NextRound,
	}
}

// Change is what happened to a deal.
type Change string

// The changes, in the order of the contract's enum.
const (
	DealProposed Change = "proposed" // the owner has paid the deposit in
	DealStarted  Change = "started"  // the provider has paid the stake in
	DealFunded   Change = "funded"
	DealStaked   Change = "staked"
	DealNotice   Change = "notice"  // without EndsAt, a deal that had not started was called off
	DealResumed  Change = "resumed" // funding took back the deposit's notice
	// DealUnpaid is recorded with the next transaction after those periods. Its amount is their penalty.
	DealUnpaid    Change = "unpaid"
	DealForfeited Change = "forfeited" // a posted proof was judged wrong
	DealPaidEmpty Change = "paid_empty"
	DealWithdrawn Change = "withdrawn"
)

var changes = []Change{DealProposed, DealStarted, DealFunded, DealStaked, DealNotice, DealResumed, DealUnpaid, DealForfeited, DealPaidEmpty, DealWithdrawn}

// DealChange is one entry of a deal in its vault's history.
type DealChange struct {
	Deal   uint32
	Change Change
	// By is zero for what follows from the rules, and Token for ether.
	By, Token common.Address
	Amount    *big.Int
	Periods   uint32    // that went unpaid
	EndsAt    time.Time // zero unless the deal is under notice
}

func dealChangeOf(b bindings.DealChange) *DealChange {
	return &DealChange{b.Deal, nameOf(changes, b.Change), b.By, b.Token, b.Amount, b.Periods, timeOrZero(b.EndsAt)}
}
