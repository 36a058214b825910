package main

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/deal"
	"github.com/holdfast-audit/holdfast/internal/fault"
)

func newDealCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "deal",
		Short: "Pay a provider for each period that it proves",
		Long: `In a deal the provider opens and proves one round in each period, and an escrow pays it from the owner's deposit.
A period that it does not prove earns nothing, and from the second in a row costs it a penalty. The owner can be offline.

In an owner's home these commands act as the owner. A provider adds --vault. The contracts have had no outside review.`,
	}
	cmd.AddCommand(
		newDealStartCommand(own, stdin, out), newDealStatusCommand(own, out), newDealFundCommand(own, out),
		newDealEndCommand(own, stdin, out), newDealWithdrawCommand(own, out), newDealJudgeCommand(own, out),
	)
	return cmd
}

// party finds the deals of whoever runs a command: an owner, a provider or a stranger.
type party struct {
	own *owner
	// role is empty unless --as gave one.
	role string
}

const asOwner, asProvider = "owner", "provider"

// command completes a command that works on the party's deals.
func (p *party) command(cmd *cobra.Command, run func(ctx context.Context, args []string) error) *cobra.Command {
	addProviderChainFlags(cmd)
	addVaultFlag(cmd)
	addAccountFlag(cmd)
	cmd.Flags().StringVar(&p.role, "as", "", "the `party` to act as, owner or provider, in a home that has the keys of both")
	complete(cmd, "as", []string{asOwner, asProvider})
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return run(cmd.Context(), args) }
	return cmd
}

func (p *party) namesVault() bool { return p.own.settings.sources["vault"] > fromConfig }

// key is nil for a stranger. One home may have both parties' keys, and then naming the vault makes it the provider.
// That is too little for a command that pays in or gives notice, so with sure it is refused.
func (p *party) key(ctx context.Context, sure bool) (_ *ecdsa.PrivateKey, isOwners bool, err error) {
	keys, role := &p.own.settings.home.Keys, p.role
	hasAccount := keys.AccountFile != "" || keys.HasAccount()
	switch {
	case role != "" && role != asOwner && role != asProvider:
		return nil, false, fault.Usagef("--as is %s or %s, not %q", asOwner, asProvider, role)
	case role != "":
	case !hasAccount && !keys.HasOwner():
		return nil, false, nil
	case !keys.HasOwner() || p.own.settings.sources[accountKeyFlag] == fromFlag:
		role = asProvider
	case hasAccount && p.namesVault():
		if provides, err := p.provides(ctx); err != nil {
			return nil, false, err
		} else if provides && sure {
			return nil, false, fault.Usagef("this home has the key of the vault's provider, and an owner's: give --as %s or --as %s", asOwner, asProvider)
		} else if provides {
			role = asProvider
		}
	}
	if role == asProvider {
		key, err := existingAccountKey(keys)
		return key, false, err
	}
	config, err := p.own.keys()
	if err != nil {
		return nil, false, err
	}
	return config.Account(), true, nil
}

// provides reports whether the home's account is the provider of the vault that is named.
func (p *party) provides(ctx context.Context) (bool, error) {
	key, err := p.own.settings.home.Keys.Account()
	if err != nil {
		return false, err
	}
	if _, _, err = findOnAnyContract(ctx, p.own.chain, key, p.own.settings.optional("vault")); errors.Is(err, anchor.ErrUnreachable) {
		return false, err
	}
	return err == nil, nil
}

// deals lists those of the vault that the settings name. With all, unless --vault is given, it lists those of all
// the owner's replicas, or of all the provider's vaults. With an error it returns those that it could find.
func (p *party) deals(ctx context.Context, all bool) (found []deal.Found, failed error) {
	chain := p.own.chain
	if err := chain.prepare(); err != nil {
		return nil, err
	}
	key, isOwners, err := p.key(ctx, !all)
	if err != nil {
		return nil, err
	}
	contracts, err := chain.dialAll(ctx, key)
	if err != nil {
		return nil, err
	}
	ids, err := p.vaults(ctx, contracts, isOwners, all && !p.namesVault() && key != nil)
	if err != nil {
		return nil, err
	}
	for _, id := range ids {
		of, err := deal.Find(ctx, contracts, id, p.own.out.log)
		if found, failed = append(found, of...), errors.Join(failed, err); errors.Is(err, anchor.ErrUnreachable) || ctx.Err() != nil {
			break
		}
	}
	if failed != nil || len(found) > 0 {
		return found, failed
	}
	if len(ids) == 1 {
		return nil, fmt.Errorf("vault %.10s has no deal; its owner starts one with holdfast deal start", ids[0].Hex())
	}
	return nil, errors.New("there is no deal; an owner starts one with holdfast deal start")
}

func (p *party) vaults(ctx context.Context, contracts []*anchor.Client, isOwners, all bool) (ids []common.Hash, _ error) {
	if !isOwners {
		for _, contract := range contracts {
			provided, err := contract.ProvidedBy(ctx, contract.Address())
			if err != nil {
				return nil, err
			}
			ids = append(ids, provided...)
		}
		if slices.SortFunc(ids, common.Hash.Cmp); all && len(ids) > 0 {
			return slices.Compact(ids), nil
		}
		text, err := p.own.settings.required("vault", "run this in the owner's home")
		if err != nil {
			return nil, err
		}
		id, err := p.own.chain.findVault(text, ids...)
		return []common.Hash{id}, err
	}
	id, err := p.own.chain.vaultID()
	if ids = []common.Hash{id}; err != nil || !all {
		return ids, err
	}
	others, err := p.replicas(ctx)
	if err != nil {
		// Money must come out of a vault that no longer opens, too.
		p.own.out.log.Warn().Err(err).Msg("can't list the vault's other replicas; name one with --vault to reach its deal")
	}
	return append(ids, slices.DeleteFunc(others, func(other common.Hash) bool { return other == id })...), nil
}

// replicas includes the closed ones, whose deals may still owe something.
func (p *party) replicas(ctx context.Context) (ids []common.Hash, _ error) {
	v, err := p.own.open(ctx)
	if err != nil {
		return nil, err
	}
	defer v.Close()
	closed, err := v.ClosedReplicas(ctx)
	for _, r := range closed {
		ids = append(ids, r.ID)
	}
	if err != nil {
		return ids, err
	}
	open, err := v.Replicas(ctx)
	for _, r := range open {
		if !slices.Contains(ids, r.ID) {
			ids = append(ids, r.ID)
		}
	}
	if errors.Is(err, anchor.ErrClosed) {
		err = nil
	}
	return ids, err
}

// live finds the deal to change, for a party to it. After a move, that is the one that is not under notice.
func (p *party) live(ctx context.Context) (deal.Found, error) {
	found, err := p.deals(ctx, false)
	if err != nil {
		return deal.Found{}, err
	}
	at := slices.IndexFunc(found, func(f deal.Found) bool { return !f.Over && f.NoticeBy == "" })
	if at < 0 {
		at = max(0, slices.IndexFunc(found, func(f deal.Found) bool { return !f.Over }))
	}
	f := found[at]
	if account := f.Chain.Address(); account != f.Owner && account != f.Terms.Provider {
		return f, fault.Usagef("only the deal's owner, %s, and its provider, %s, can do that, and this home has the key of neither", f.Owner, f.Terms.Provider)
	}
	return f, nil
}

// warnOfEndingDeal follows a notice on a vault, whose owner may not think of its deposit.
func warnOfEndingDeal(ctx context.Context, out *output, chain *anchor.Client, id common.Hash) {
	if d, err := chain.Escrow().Deal(ctx, id, 0); err == nil && d.Runs() {
		out.log.Warn().Msgf("deal %d on %.10s ends at %s, and nothing takes its place; after that, holdfast deal withdraw returns the rest of the deposit",
			d.Terms.Number, id.Hex(), localTime(d.EndsAt))
	}
}
