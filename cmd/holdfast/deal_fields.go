package main

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
)

// The ways of judging, as --judge names them.
const judgeAlways, judgeOnDemand = "always", "on-demand"

// termsFields has amounts as decimal strings of the currency's least unit, as dealFields does.
type termsFields struct {
	Vault common.Hash `json:"vault"`
	Deal  uint32      `json:"deal"`
	// Token is left out for ether.
	Token         common.Address `json:"token,omitzero"`
	Judge         string         `json:"judge"`
	PeriodSeconds int64          `json:"period_seconds"`
	NoticePeriods uint16         `json:"notice_periods"`
	Samples       uint16         `json:"samples"`
	MaxBytes      uint64         `json:"max_bytes"`
	Price         string         `json:"price"`
	LeastPrice    string         `json:"least_price"`
	Penalty       string         `json:"penalty"`
	// PeriodPay is what a period earns at the vault's present size.
	PeriodPay string `json:"period_pay"`
}

type dealFields struct {
	termsFields
	// State is proposed, running, notice or over.
	State           string          `json:"state"`
	Start           time.Time       `json:"start,omitzero"`
	EndsAt          time.Time       `json:"ends_at,omitzero"`
	NoticeBy        anchor.NoticeBy `json:"notice_by,omitzero"`
	TimeLeftSeconds int64           `json:"time_left_seconds"`
	PeriodsPaid     uint32          `json:"periods_paid"`
	PeriodsUnpaid   uint32          `json:"periods_unpaid"`
	Deposit         string          `json:"deposit"`
	Earned          string          `json:"earned"`
	Stake           string          `json:"stake"`
	Penalties       string          `json:"penalties"`
	OwnerDue        string          `json:"owner_due"`
	ProviderDue     string          `json:"provider_due"`
}

func describeTerms(t anchor.DealTerms, blocks uint64) termsFields {
	fields := termsFields{
		Vault: t.Vault, Deal: t.Number, Token: t.Token, Judge: judgeAlways, PeriodSeconds: seconds(t.Period), NoticePeriods: t.Notice,
		Samples: t.Samples, MaxBytes: t.MaxBlocks * audit.BlockSize, Price: t.Price.String(), LeastPrice: t.LeastPrice.String(),
		Penalty: t.Penalty.String(), PeriodPay: t.Pay(blocks).String(),
	}
	if t.JudgeTime != 0 {
		fields.Judge = judgeOnDemand
	}
	return fields
}

func describeDeal(d anchor.Deal, blocks uint64) dealFields {
	fields := dealFields{
		termsFields: describeTerms(d.Terms, blocks), State: "running", Start: d.Start, EndsAt: d.EndsAt, NoticeBy: d.NoticeBy,
		TimeLeftSeconds: seconds(d.TimeLeft(blocks)), PeriodsPaid: d.Paid, PeriodsUnpaid: d.Unpaid,
		Deposit: d.Deposit.String(), Earned: d.Earned.String(), Stake: d.Stake.String(), Penalties: d.Penalties.String(),
		OwnerDue: d.OwnerDue.String(), ProviderDue: d.ProviderDue.String(),
	}
	switch {
	case d.Over:
		fields.State = "over"
	case d.Start.IsZero():
		fields.State = "proposed"
	case d.NoticeBy != "":
		fields.State = "notice"
	}
	return fields
}
