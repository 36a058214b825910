package countersign

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/ingest"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	maxRegistration = api.MaxParamsBytes + 4<<10
	// validationMemory covers the parsed params and their check.
	validationMemory = 4 << 20
	// maxRivals bounds what an owner, and each of its writers, can make the provider keep for one sequence number.
	maxRivals = 64
	// firstMarkedKind is where, on contract 2, the kinds begin that mark a command as a writer's.
	firstMarkedKind = 128
	// The provider's node may be this far behind the owner's.
	lagWait = 2 * time.Second
	lagPoll = 200 * time.Millisecond
)

// writersKinds leave out those that readers and journals take as the owner's word, such as prune and undo.
var writersKinds = []anchor.Kind{
	anchor.KindPut, anchor.KindEdit, anchor.KindRemove, anchor.KindWeights,
	anchor.KindRenumber, anchor.KindRepair, anchor.KindSync, anchor.KindReanchor,
}

var errNotOnChain = api.Refusef("its chain and contract have no such vault with this provider and key: check that both use the same")

// Signer handles the requests for the provider's signature, and keeps the params that come with terms.
type Signer struct {
	Chains    vaults.Chains
	Vaults    *vaults.Registry
	Ledgers   *ledger.Keeper
	Packs     *packs.Store
	Manifests *packs.Manifests
	Staging   *ingest.Staging
	// Admit refuses terms that are beyond the operator's limits.
	Admit func(anchor.Terms) error
	// Agreed is told all terms that are signed.
	Agreed func(*vaults.Chain, anchor.Terms)
	// Signed is told each vault for which an update was signed.
	Signed func(*vaults.Chain, common.Hash)
}

// HandleRegister registers a vault and signs its terms.
func (s *Signer) HandleRegister(r *access.Request) (any, error) {
	ctx := r.Context()
	var registration api.Registration
	if err := r.Decode(&registration, maxRegistration, validationMemory); err != nil {
		return nil, err
	}
	terms := registration.Terms()
	id, who := terms.Vault(), vaults.IdentityOf(terms)
	if terms.Owner != r.Signer {
		return nil, api.Errorf(api.CodeDenied, "account %s is not the owner in those terms", r.Signer)
	}
	if self := r.Chain.Client.Address(); terms.Provider != self {
		return nil, api.Refusef("the terms name provider %s, and this is %s", terms.Provider, self)
	}
	if err := errors.Join(terms.Validate(), who.Scheme.Check()); err != nil {
		return nil, api.Refuse(err)
	}
	exists, agreed, err := s.findTerms(ctx, r.Chain, terms)
	if err != nil {
		return nil, err
	}
	if !agreed {
		if err := s.Admit(terms); err != nil {
			return nil, api.Refuse(err)
		}
		if err := r.Chain.AdmitWindow(ctx, terms.Window); err != nil {
			return nil, err
		}
	}
	if err := s.Vaults.Register(ctx, id, who, registration.Params, exists); err != nil {
		return nil, err
	}
	s.Agreed(r.Chain, terms)
	return r.Chain.Client.Sign(terms)
}

// findTerms looks for a vault on every contract. Terms once agreed outlast a change of limits, and so does
// a vault that moves, until it has closed.
func (s *Signer) findTerms(ctx context.Context, asked *vaults.Chain, terms anchor.Terms) (exists, agreed bool, _ error) {
	for _, chain := range s.Chains {
		switch found, err := chain.Vault(ctx, terms.Vault()); {
		case errors.Is(err, vaults.ErrNotOurs), chain != asked && errors.Is(err, anchor.ErrPruned):
		case err != nil:
			return false, false, err
		case !vaults.IdentityOf(terms).Equal(vaults.IdentityOf(found.Terms)):
			return false, false, vaults.ErrOtherKey
		case chain == asked || !found.Closed:
			exists, agreed = true, agreed || found.Terms.State() == terms.State()
		}
	}
	return exists, agreed, nil
}

// HandleGetParams sends a vault's params.
func (s *Signer) HandleGetParams(r *access.Request) (any, error) {
	return r.Vault.Params(r.Context())
}

// HandlePutParams restores the registration of a vault that is on chain.
func (s *Signer) HandlePutParams(r *access.Request) (any, error) {
	params, err := r.ReadBody(api.MaxParamsBytes, validationMemory)
	if err != nil {
		return nil, err
	}
	if head, err := r.Chain.Head(r.Context(), r.Vault); errors.Is(err, anchor.ErrPruned) {
		return nil, api.Refuse(vaults.IfPruned(err)) // The owner has offered them by now, so asking again would not help.
	} else if err != nil || !head.Exists {
		return nil, cmp.Or(err, errNotOnChain)
	}
	return nil, s.Vaults.Register(r.Context(), r.Vault.ID, r.Vault.Identity, params, true)
}

// nodeBehind is a refusal that the next chain block may lift.
type nodeBehind struct{ error }

func (b nodeBehind) Unwrap() error { return b.error }

// update is a command, with the root of the list that it builds on, and the list that it leads to.
type update struct {
	anchor.Command
	base storage.Hash
	next *packlist.List
}

// HandleProposal signs the command that an owner or a writer proposes.
func (s *Signer) HandleProposal(r *access.Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	var proposal api.Proposal
	if err := r.Decode(&proposal, api.MaxChanges*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	u := update{Command: proposal.Command(v.ID), base: proposal.Base}
	if err := u.checkSigner(r, proposal.Signature); err != nil {
		return nil, err
	}
	prover, err := v.Checker(ctx)
	if err != nil {
		return nil, err
	}
	if _, u.next, err = s.Manifests.Apply(ctx, v, proposal.Base, api.Change{Add: proposal.Add, Remove: proposal.Remove}, proposal.Paged); err != nil {
		return nil, err
	}
	if err := u.check(v.Scheme); err != nil {
		return nil, err
	}
	if err := s.Staging.Promote(ctx, v, prover, proposal.Add); err != nil {
		return nil, err
	}
	for giveUp := time.Now().Add(lagWait); ; {
		err = s.Ledgers.Exclusively(ctx, v, func(ctx context.Context) error { return s.commit(ctx, r.Chain, v, u) })
		if !errors.As(err, new(nodeBehind)) || time.Now().After(giveUp) || retry.Sleep(ctx, lagPoll) != nil {
			break
		}
	}
	if err != nil {
		return nil, vaults.IfPruned(err)
	}
	s.Signed(r.Chain, v.ID)
	return r.Chain.Client.Sign(u.Command)
}

// checkSigner has the owner sign its own commands, and a writer those that name it. The owner may pass on a writer's.
func (u update) checkSigner(r *access.Request, signature []byte) error {
	switch version := r.Chain.Client.Version(); {
	case u.isWriters() && version == 1:
		return api.Refusef("contract 1 has no writers")
	case u.Kind >= firstMarkedKind && version > 1:
		return api.Refusef("a command's kind must be below %d, not %d", firstMarkedKind, u.Kind)
	case u.isWriters() && !slices.Contains(writersKinds, u.Kind):
		return api.Errorf(api.CodeDenied, "a writer may not make an update of kind %s", u.Kind)
	case !r.ByOwner() && u.Writer != r.Signer:
		return api.Errorf(api.CodeDenied, "writer %s may propose only commands that name it", r.Signer)
	}
	return api.Refuse(r.Chain.Client.Domain().Check(u.Command, signature, cmp.Or(u.Writer, r.Vault.Owner)))
}

func (u update) isWriters() bool { return u.Writer != (common.Address{}) }

// check compares the command with its manifest. Any difference would make rounds unanswerable.
func (u update) check(scheme audit.Scheme) error {
	switch extents := u.next.Extents(); {
	case storage.Hash(u.PackRoot) != u.next.Root():
		return api.Refusef("the command's pack root is not that of its packs")
	case u.ExtentsHash != extents.Hash():
		return api.Refusef("the command's extents are not those of its packs")
	case u.Blocks != extents.Blocks():
		return api.Refusef("the command has %d blocks, but its packs have %d", u.Blocks, extents.Blocks())
	case len(extents) > scheme.MaxExtents():
		return api.Refusef("the vault would have %d extents, and a proof can name %d: renumber it", len(extents), scheme.MaxExtents())
	}
	return nil
}

func (u update) follows(head vaults.Snapshot) error {
	switch {
	case !head.Exists:
		return nodeBehind{errNotOnChain}
	case head.Closed:
		return api.Refusef("the vault is closed")
	case u.Seq > head.Seq+1:
		return nodeBehind{api.Errorf(api.CodeStale, "the command is update %d, but its chain has only %d", u.Seq, head.Seq)}
	case u.Seq <= head.Seq || u.Previous != head.Hash:
		return api.Errorf(api.CodeStale, "the command does not follow update %d, which is the vault's latest", head.Seq)
	case u.Expiry.Before(head.Now):
		return api.Errorf(api.CodeStale, "the command has expired")
	case u.Expiry.After(head.Now.Add(anchor.MaxLifetime)):
		return api.Refusef("the command expires more than %s after the chain's time", anchor.MaxLifetime)
	}
	return nil
}
