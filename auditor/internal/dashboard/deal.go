package dashboard

import (
	"math/big"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// Amount is text twice over, since a JavaScript number can't hold it: in the currency's least unit, and for people.
type Amount struct {
	Units string `json:"units"`
	Text  string `json:"text"`
}

// AmountOf writes so many of a currency's least units.
func AmountOf(units *big.Int, currency anchor.Currency) Amount {
	return Amount{units.String(), currency.Format(units)}
}

// Deal is a vault's newest deal. Start is zero for one that was only proposed.
type Deal struct {
	Number         uint32    `json:"number"`
	Start          time.Time `json:"start,omitzero"`
	Over           bool      `json:"over"`
	PeriodSeconds  int64     `json:"period_seconds"`
	JudgedOnDemand bool      `json:"judged_on_demand"`
	// TimeLeftSeconds runs until the deal ends if it is under notice, and else until the deposit begins that.
	TimeLeftSeconds int64           `json:"time_left_seconds"`
	PeriodsPaid     uint32          `json:"periods_paid"`
	PeriodsUnpaid   uint32          `json:"periods_unpaid"`
	UnpaidInARow    uint32          `json:"unpaid_in_a_row"`
	Deposit         Amount          `json:"deposit"`
	Stake           Amount          `json:"stake"`
	Penalties       Amount          `json:"penalties"`
	NoticeBy        anchor.NoticeBy `json:"notice_by,omitzero"`
	EndsAt          time.Time       `json:"ends_at,omitzero"`
}

// DealOf describes the deal of a vault of so many blocks. It is nil if there is none.
func DealOf(d anchor.Deal, blocks uint64) *Deal {
	if d.Terms.Number == 0 {
		return nil
	}
	return &Deal{
		Number: d.Terms.Number, Start: d.Start, Over: d.Over, PeriodSeconds: int64(d.Terms.Period / time.Second),
		JudgedOnDemand: d.Terms.JudgeTime != 0, TimeLeftSeconds: int64(d.TimeLeft(blocks) / time.Second),
		PeriodsPaid: d.Paid, PeriodsUnpaid: d.Unpaid, UnpaidInARow: d.UnpaidInARow,
		Deposit: AmountOf(d.Deposit, d.Currency), Stake: AmountOf(d.Stake, d.Currency), Penalties: AmountOf(d.Penalties, d.Currency),
		NoticeBy: d.NoticeBy, EndsAt: d.EndsAt,
	}
}

// amountIn is zero if the record moves nothing. An earlier deal in another token is shown in that token's least unit.
func amountIn(r anchor.Record, currency anchor.Currency) Amount {
	units, isNumber := new(big.Int).SetString(r.Amount, 10)
	if !isNumber || units.Sign() == 0 {
		return Amount{}
	} else if r.Token != currency.Token {
		currency = anchor.Currency{Token: r.Token, Symbol: "units of token " + r.Token.Hex()[:10]}
	}
	return AmountOf(units, currency)
}
