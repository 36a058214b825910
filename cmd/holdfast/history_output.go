package main

import (
	"cmp"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/history"
)

type healthRecord struct {
	Type  anchor.RecordType `json:"type"`
	Vault common.Hash       `json:"vault"`
	Time  time.Time         `json:"time"`
	healthFields
}

// remarks are what a round means to this reader, after the records before it.
type remarks struct {
	Claim bool `json:"claim,omitzero"`
	// DroppedBy is the update that dropped data between a failure and this round, which ended it.
	DroppedBy uint64 `json:"dropped_by,omitzero"`
	// Contract is set throughout the history of a vault that has moved.
	Contract common.Address `json:"contract,omitzero"`
}

// historyOutput prints records and counts the proofs that were checked again.
type historyOutput struct {
	out    *output
	vault  anchor.Vault
	reader common.Address
	// contract is that of the records being printed, if the vault has moved; former says that it has left that one.
	contract common.Address
	former   bool
	log      health.Log  // of the records printed from that contract
	sheet    *csv.Writer // nil unless printing CSV
	hasTerms bool        // without them no proof can be checked
	// currency is nil unless printing text, since only that needs a token's symbol.
	currency func(token common.Address) (anchor.Currency, error)
	printed  int
	agreed   int
	differ   []uint32
	// Posted proofs are counted apart, since the contract has no verdict on them to agree with.
	postedRight int
	postedWrong []uint32
}

func newHistoryOutput(out *output, v anchor.Vault, reader common.Address) *historyOutput {
	return &historyOutput{out: out, vault: v, reader: reader, hasTerms: v.Created.Block != 0, log: health.NewLog(v.Terms, reader)}
}

// remark goes to the log where the output is for a program.
func (o *historyOutput) remark(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); o.out.json || o.sheet != nil {
		o.out.log.Warn().Msg(text)
	} else {
		o.out.say("%s", wrap(text, lineWidth))
	}
}

func (o *historyOutput) sayWhereLogsBegin(ctx context.Context, client *anchor.Client, v anchor.Vault) error {
	begin, err := client.LogsBegin(ctx, v.Created.Block)
	if err != nil || begin == 0 {
		return ctx.Err() // If the node fails, reading the records says so.
	}
	when := ""
	if head, err := client.HeadAt(ctx, begin); err == nil {
		when = ", of " + localTime(head.Time)
	}
	o.remark("The node's record begins at chain block %d%s: it has dropped older logs. Any earlier record below is from this home's copy.", begin, when)
	return nil
}

func (o *historyOutput) printAll(ctx context.Context, client *anchor.Client, query anchor.Query) error {
	records, err := client.History(ctx, o.vault.ID, query)
	if errors.Is(err, anchor.ErrPruned) && (o.hasTerms || !query.Verify) {
		o.remark("EARLIER RECORDS ARE MISSING, as %s.", explain(err))
		err = nil
	}
	if err == nil {
		err = o.printOrigins(ctx, client, query, func() int { return len(records) })
	}
	for i := 0; err == nil && i < len(records); i++ {
		err = o.print(records[i])
	}
	return err
}

func (o *historyOutput) follow(ctx context.Context, client *anchor.Client, query anchor.Query) error {
	err := o.printOrigins(ctx, client, query, func() int {
		records, _ := client.History(ctx, o.vault.ID, query) // If the node fails, following says so.
		return len(records)
	})
	if err != nil {
		return err
	}
	return client.FollowHistory(ctx, o.vault.ID, query, o.print)
}

// printOrigins prints the records of the contracts that the vault has moved from. Selected counts those of the present one.
func (o *historyOutput) printOrigins(ctx context.Context, client *anchor.Client, query anchor.Query, selected func() int) error {
	origins, followErr := client.Origins(ctx, o.vault.ID)
	if len(origins) == 0 && followErr == nil {
		return nil
	}
	histories, err := history.ReadOrigins(ctx, origins, o.vault, query, selected())
	if ctx.Err() != nil {
		return ctx.Err()
	} else if err = cmp.Or(err, followErr); err != nil {
		o.remark("EARLIER RECORDS MAY BE MISSING: the contract that the vault moved from can't be read: %s.", explain(err))
	}
	for _, h := range histories {
		if len(h.Records) > 0 {
			o.turnTo(h.Client.Domain().Contract, h.Vault.Terms, true)
		}
		for _, r := range h.Records {
			if err := o.print(r); err != nil {
				return err
			}
		}
	}
	o.turnTo(client.Domain().Contract, o.vault.Terms, false)
	return nil
}

// turnTo begins a contract's records. Its rounds and updates are numbered anew, so it gets a log of its own.
func (o *historyOutput) turnTo(contract common.Address, terms anchor.Terms, former bool) {
	o.contract, o.former, o.log = contract, former, health.NewLog(terms, o.reader)
	switch {
	case o.sheet != nil:
	case former:
		o.out.say("On contract %s, which the vault has left:", contract)
	case o.printed > 0:
		o.out.say("On contract %s, where the vault is now:", contract)
	}
}

func (o *historyOutput) countRecheck(r anchor.Record) {
	switch {
	case r.Recheck == "":
	case r.IsPosted() && r.Outcome == anchor.Failed:
		o.postedWrong = append(o.postedWrong, r.Round)
	case r.Recheck == anchor.Differs:
		o.differ = append(o.differ, r.Round)
	case r.IsPosted():
		o.postedRight++
	default:
		o.agreed++
	}
}

// line falls back on the least unit, so that a token which does not answer hides no record.
func (o *historyOutput) line(r anchor.Record) string {
	if r.Type == anchor.RecordDeal && o.currency != nil {
		if currency, err := o.currency(r.Token); err == nil {
			return lineWith(r, dealChangeText(r, currency))
		}
	}
	return recordLine(r)
}

func (o *historyOutput) print(r anchor.Record) error {
	o.countRecheck(r)
	o.log.Add(r)
	text, more := o.line(r), remarks{Claim: o.log.IsClaim(r), Contract: o.contract}
	switch {
	case more.Claim && r.Outcome == anchor.Missed:
		text += "\n    That is only its opener's claim: it was recorded before the provider's time was up."
	case more.Claim:
		text += "\n    That is only this auditor's claim: nobody else can verify it."
	case o.former && r.Type == anchor.RecordClose:
		text += "\n    That notice is for this contract alone: the vault goes on in the next."
	}
	if update, dropped := o.log.Dropped(); dropped && o.log.Cleared.Round == r.Round {
		text, more.DroppedBy = text+"\n"+wrap("    "+health.DroppedText(update), lineWidth), update.Seq
	}
	if o.sheet == nil {
		o.out.say("%s", text)
	}
	return o.row(extended{r, more})
}

// row prints a record as JSON or CSV, if either was asked for.
func (o *historyOutput) row(record any) error {
	if o.printed++; o.sheet == nil {
		o.out.emitJSON(record)
		return nil
	}
	if o.printed == 1 {
		return o.sheet.WriteAll([][]string{recordColumns, recordCells(record)})
	}
	return o.sheet.WriteAll([][]string{recordCells(record)})
}

// recheckError is how a command ends that has checked proofs again, and disagrees with the contract or found posted ones wrong.
func recheckError(differ, postedWrong []uint32) error {
	switch {
	case len(differ) > 0:
		return fault.Integrityf("the chain's verdict is not the one reached here on rounds %v: the node or the contract is not to be trusted", differ)
	case len(postedWrong) > 0:
		return fault.Integrityf("the provider posted a wrong proof in rounds %v: each shows lost data, and is paid for unless holdfast deal judge is run in time", postedWrong)
	}
	return nil
}

func (o *historyOutput) finish(verified bool) error {
	if err := recheckError(o.differ, o.postedWrong); err != nil {
		return err
	}
	switch {
	case o.sheet != nil && o.printed == 0:
		return o.sheet.WriteAll([][]string{recordColumns})
	case o.sheet != nil:
	case o.printed == 0:
		o.out.say("No record matches.")
	case verified:
		if o.agreed > 0 || o.postedRight == 0 {
			o.out.say("Proofs checked again here: %d. The contract judged each the same way.", o.agreed)
		}
		if o.postedRight > 0 {
			o.out.say("Posted proofs checked here: %d. Each is right; the contract has not judged them.", o.postedRight)
		}
	}
	return nil
}
