package doctor

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/operator"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// checkStore checks a provider's own store. An owner or an auditor has its providers say how theirs are.
func (e *examination) checkStore(ctx context.Context) {
	for _, err := range []error{e.Store.Err, e.Auditor.Err} {
		if err != nil {
			e.failf(checkStore, "%w", err)
		}
	}
	if e.Store.Value != nil {
		e.checkOwnStore(ctx, *e.Store.Value)
	}
	if e.Vault != nil && e.has(e.contract, checkStore) {
		e.checkReplicas(ctx)
	}
	for _, v := range e.Auditor.Value.Vaults {
		if v.Provider == "" {
			continue
		}
		var status anchor.Status
		if e.contract != nil {
			status, _ = e.contract.Status(ctx, v.ID) // The check of the account reports a failure.
		}
		e.checkProvider(ctx, v.Provider, status.Provider)
	}
	if e.last != checkStore {
		e.passf(checkStore, "this home has no store, and knows no provider")
	}
}

func (e *examination) checkOwnStore(ctx context.Context, store operator.Store) {
	if e.Account.Value == nil {
		e.failf(checkStore, "not checked, since that needs the provider's key")
		return
	}
	account := addressOf(e.Account.Value)
	var vaults []common.Hash
	if e.contract != nil {
		vaults, _ = e.contract.ProvidedBy(ctx, account) // The home's note of its store serves too.
	}
	for _, f := range store.Diagnose(ctx, e.Dir, account, len(vaults) > 0) {
		detail := fmt.Errorf("%s: %s", f.Check, f.Detail)
		if f.Remedy != nil {
			detail = fmt.Errorf("%w; %w", detail, f.Remedy)
		}
		e.report(Finding{checkStore, f.Severity != operator.Fault, f.Severity == operator.Warning, detail})
	}
	if e.contract != nil {
		e.checkFinalState(ctx, vaults)
	}
}

// checkFinalState finds a node that keeps too little state for collection, which would then free nothing.
func (e *examination) checkFinalState(ctx context.Context, vaults []common.Hash) {
	if len(vaults) == 0 {
		return
	}
	final, err := e.contract.Final(ctx)
	if err == nil {
		_, err = e.contract.VaultAt(ctx, vaults[0], final)
	}
	if err != nil && !errors.Is(err, anchor.ErrNoVault) && !errors.Is(err, anchor.ErrPruned) {
		e.failf(checkStore, "nothing is freed, since the node does not show the state at the final chain block; %w: %w", fault.SetFinalDepth, err)
	}
}

// checkReplicas does not open the vault as a command would, since that submits again what a reorg has undone.
func (e *examination) checkReplicas(ctx context.Context) {
	config, err := e.Vault(ctx)
	var family []*replica.Replica
	if err == nil {
		urls, keys := map[common.Hash]string{config.ID: config.ProviderURL}, secret.KeysOf(secret.Secret(config.Secret), config.Writer)
		maps.Copy(urls, config.MovedReplicas)
		owner := replica.NewOwner(replica.Config{
			Home: e.Dir, Keys: keys, Chain: config.Chain, Format: note.Format{Keys: keys}, ID: config.ID, URLs: urls,
			ProviderCA: config.ProviderCA, Patience: config.Patience, Log: config.Log,
		})
		defer owner.Clients.Close()
		family, err = owner.Family(ctx)
		for _, u := range owner.Unread() {
			reason := checkup.UnreadReplica(u.ID)
			e.failf(checkStore, "%s %s", reason.Text, reason.Detail)
		}
	}
	if errors.Is(err, fault.ErrUsage) {
		e.failf(checkStore, "%w", err)
		return
	} else if err != nil {
		e.failf(checkStore, "the vault can't be read from the chain: %w", err)
		return
	}
	family = slices.DeleteFunc(family, func(r *replica.Replica) bool { return r.OnChain.Closed })
	if len(family) == 0 {
		e.failf(checkStore, "%w, so no provider keeps it", anchor.ErrClosed)
		return
	}
	var serving []*replica.Replica
	for _, r := range family {
		if seen, found := replica.LastSeen(e.Dir, r.ID); found && seen.Latest.Seq > r.OnChain.Seq {
			e.failf(checkStore, "the chain lacks updates of vault %.10s that this home saw anchored. If the node is not merely behind, %w", r.ID.Hex(), fault.Reanchor)
		}
		if err := r.CheckMandate(ctx); err != nil {
			e.failf(checkStore, "%w", err)
		} else if e.checkProvider(ctx, r.URL(), r.OnChain.Provider) {
			serving = append(serving, r)
		}
	}
	e.checkOldUpdates(ctx, family[0].OnChain.Created.Block, serving)
}

// checkProvider takes the zero account for any. It returns false if it has reported a fault.
func (e *examination) checkProvider(ctx context.Context, url string, account common.Address) (ok bool) {
	client, err := api.NewClient(api.Config{URL: url, Provider: account, CAFile: e.Auditor.Value.ProviderCA})
	if err != nil {
		e.failf(checkStore, "%w", err)
		return false
	}
	defer client.Close()
	info, err := client.Info(ctx)
	if err == nil && e.contract != nil && !info.Serves(e.contract.Domain()) {
		err = fmt.Errorf("provider %s follows contract %s on chain %d: %w", client.URL(), info.Contract, info.ChainID, fault.MatchChain)
	} else if err == nil {
		err = client.Ready(ctx)
	}
	switch {
	case errors.Is(err, api.ErrReadinessHidden):
		e.report(Finding{checkStore, true, true, fmt.Errorf("provider %s answers, but %w, so only an audit tells how its store is", client.URL(), err)})
	case err != nil:
		e.failf(checkStore, "%w", err)
		return false
	default:
		e.passf(checkStore, "provider %s answers, and says that its store, node and account are ready", client.URL())
	}
	return true
}
