package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/home"
)

type judgedRecord struct {
	Vault   common.Hash    `json:"vault"`
	Deal    uint32         `json:"deal"`
	Round   uint32         `json:"round"`
	Outcome anchor.Outcome `json:"outcome"`
	// Tx is left out if the proof is right, so that nothing was sent.
	Tx common.Hash `json:"tx,omitzero"`
}

func newDealJudgeCommand(own *owner, out *output) *cobra.Command {
	p := &party{own: own}
	return p.command(&cobra.Command{
		Use:   "judge",
		Short: "Verify the newest posted proof, and have a wrong one judged",
		Long: `Verify the proof that a deal which is judged on demand has posted for this period. If it is wrong, have the
contract judge it, and exit with 3. The provider then forfeits part of its stake, and this account wins the bounty.

Anyone can do this, with --rpc, --contract, --vault and an account. holdfast watch does it by itself.`,
		Example: "  holdfast deal judge",
	}, func(ctx context.Context, _ []string) error {
		found, failed := p.deals(ctx, true)
		for _, f := range found {
			if f.JudgeBy.IsZero() {
				out.say("Deal %d of vault %.10s has no proof that can be judged now", f.Terms.Number, f.Terms.Vault.Hex())
			} else {
				failed = errors.Join(failed, judge(ctx, out, &own.settings.home.Keys, f))
			}
		}
		return failed
	})
}

func judge(ctx context.Context, out *output, keys *home.Keys, f deal.Found) error {
	v, err := f.Chain.Vault(ctx, f.Terms.Vault)
	if err != nil {
		return err
	}
	for r, err := range f.Chain.Records(ctx, v.Status) {
		if err != nil {
			return err
		} else if r.JudgeBy.IsZero() {
			continue
		}
		record := judgedRecord{Vault: v.ID, Deal: r.Deal, Round: r.Round, Outcome: r.Outcome}
		if r.Outcome == anchor.Passed {
			out.emit(record, "The proof of round %d of vault %.10s is right, so nothing was sent", r.Round, v.ID.Hex())
			return nil
		}
		wrong := fault.Integrityf("the provider posted a wrong proof in round %d of vault %.10s", r.Round, v.ID.Hex())
		if f.Chain.Address() == (common.Address{}) {
			key, err := keys.Account()
			if err != nil {
				return errors.Join(wrong, err)
			}
			f.Chain = f.Chain.WithKey(key)
		}
		receipt, outcome, err := f.Chain.Escrow().Judge(ctx, r, v.Terms.Key)
		if err != nil {
			return errors.Join(wrong, fmt.Errorf("have it judged: %w", err))
		}
		record.Outcome, record.Tx = outcome, receipt.Tx
		out.emit(record, "The contract judged round %d as %s, in transaction %s.\nholdfast deal withdraw takes out the bounty of %s.",
			r.Round, outcome, receipt.Tx, f.Currency.Format(f.Terms.Bounty))
		return wrong
	}
	return fmt.Errorf("the history of vault %.10s lacks the proof that its deal has posted: %w", v.ID.Hex(), anchor.ErrReorged)
}
