package doctor

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/storedir"
)

// A real chain's newest chain block is seconds old. These allow for a few that were skipped.
const (
	mostAhead  = time.Minute
	mostBehind = 3 * time.Minute
)

func (e *examination) checkNode(ctx context.Context) {
	config := e.Node.Value
	config.ChainID = 0 // Which chain it serves is the next check.
	var head anchor.Head
	client, err := (*anchor.Client)(nil), e.Node.Err
	if err == nil {
		client, err = anchor.Connect(ctx, config)
	}
	if err == nil {
		head, err = client.Head(ctx)
	}
	if err != nil {
		e.failf(checkNode, "%w", err)
		return
	}
	e.node = client
	if age := time.Since(head.Time); age > health.StalledAfter && !client.Dev() {
		e.failf(checkNode, "its newest chain block, %d, is %s old: let it finish syncing, or use another", head.Number, age.Round(time.Minute))
		return
	}
	switch begin, err := client.LogsBegin(ctx, head.Number-min(head.Number, 1)); {
	case err != nil:
		e.failf(checkNode, "it does not search logs, which every command needs; use another: %w", err)
	case begin > head.Number:
		e.failf(checkNode, "it keeps no logs, not even of its newest chain blocks: use another")
	default:
		e.passf(checkNode, "it answers, and is at chain block %d", head.Number)
	}
}

func (e *examination) checkChain(ctx context.Context) {
	if !e.has(e.node, checkChain) {
		return
	}
	id := e.node.Domain().ChainID
	switch seedBlocks, err := e.node.CheckChain(ctx); {
	case e.Node.Value.ChainID != 0 && e.Node.Value.ChainID != id:
		e.failf(checkChain, "the node serves chain %d, but this home is on chain %d: use a node of that chain", id, e.Node.Value.ChainID)
	case err != nil:
		e.failf(checkChain, "%w", err)
	case seedBlocks == 0:
		e.failf(checkChain, "its block numbers and hashes were not checked, since the node refuses an eth_call without a \"to\" address. "+
			"Following the chain then takes several times as many requests: use another node")
	case e.node.Dev():
		e.passf(checkChain, "chain %d can verify proofs. It is a development chain, so its record proves nothing to others", id)
	default:
		e.passf(checkChain, "chain %d can verify proofs, and keeps a round's seed for %d chain blocks", id, seedBlocks)
	}
}

func (e *examination) checkContract(ctx context.Context) {
	if !e.has(e.node, checkContract) {
		return
	}
	config, err := e.Node.Value, e.Contracts.Err
	for i := 0; err == nil && i < len(e.Contracts.Value); i++ {
		client := e.contract
		if config.Contract = e.Contracts.Value[i]; i == 0 {
			client, err = anchor.Dial(ctx, config)
			e.contract = client
		} else {
			client, err = client.At(ctx, config.Contract)
		}
		if err == nil {
			e.passf(checkContract, "%s is Holdfast's, in a version that this release knows: %d", config.Contract, client.Version())
		}
	}
	if err != nil {
		e.failf(checkContract, "%w", err)
	}
}

func (e *examination) checkAccount(ctx context.Context) {
	if err := errors.Join(e.Owner.Err, e.Account.Err); err != nil {
		e.failf(checkAccount, "%w", err)
		return
	}
	opener := cmp.Or(e.Owner.Value, e.Account.Value)
	switch {
	case e.Owner.Value == nil && replica.WasOwnedIn(e.Dir):
		e.failf(checkAccount, "this is an owner's home, but owner.key is gone: put it back from your copy")
		return
	case e.Account.Value == nil && storedir.HasNote(e.Dir):
		e.failf(checkAccount, "this home has served a store, but account.key is gone: put it back from your copy, or name the key that its provider uses")
		return
	case opener == nil && len(e.Auditor.Value.Vaults) > 0:
		e.failf(checkAccount, "this home has none yet, so it can't audit: the auditor makes one when it first starts, and says how the owner names it")
		return
	case opener == nil:
		e.passf(checkAccount, "this home has none yet, and makes one when it first needs it")
		return
	case !e.has(e.contract, checkAccount):
		return
	}
	provides := e.Store.Value != nil && e.Account.Value != nil
	vault := anchor.Vault{Status: anchor.Status{Owner: addressOf(e.Owner.Value), Provider: addressOf(e.Account.Value)}}
	vault.Terms.Scheme = uint8(audit.Compact)
	payers := health.Payers(vault, addressOf(opener))
	if e.Owner.Value != nil || !provides {
		e.checkFunds(ctx, opener, payers[0])
	}
	if provides {
		e.checkFunds(ctx, e.Account.Value, payers[1])
	}
	for _, v := range e.Auditor.Value.Vaults {
		e.checkMayAudit(ctx, addressOf(opener), v.ID)
	}
}

// addressOf is zero for no key.
func addressOf(key *ecdsa.PrivateKey) common.Address {
	if key == nil {
		return common.Address{}
	}
	return crypto.PubkeyToAddress(key.PublicKey)
}

func (e *examination) checkFunds(ctx context.Context, key *ecdsa.PrivateKey, payer health.Payer) {
	funds, err := e.contract.WithKey(key).Preflight(ctx, payer.Gas)
	var affordable uint64
	if err == nil {
		affordable, err = e.contract.AffordableGas(ctx, payer.Account)
	}
	switch reason, isLow := payer.Reason(affordable); {
	case err != nil:
		e.failf(checkAccount, "%w", err)
	case isLow:
		e.failf(checkAccount, "%s Send it some ether.", reason.Text)
	case affordable == math.MaxUint64:
		e.passf(checkAccount, "%s can pay for any number of transactions", payer.Account)
	default:
		ether := new(big.Rat).SetFrac(funds.Balance, big.NewInt(params.Ether)).FloatString(4)
		e.passf(checkAccount, "%s has %s ether, enough for about %d transactions at the present price", payer.Account, ether, affordable/payer.Gas)
	}
}

func (e *examination) checkMayAudit(ctx context.Context, account common.Address, id common.Hash) {
	status, err := e.contract.Status(ctx, id)
	named := status.Owner == account
	if err == nil && !named {
		named, err = e.contract.IsAuditor(ctx, id, account)
	}
	var standing anchor.Standing
	if err == nil && !named {
		standing, err = e.contract.Standing(ctx, id)
	}
	if writer, isWriter := standing.Writer(account); errors.Is(err, anchor.ErrNoVault) {
		err = fmt.Errorf("%w; %w", err, fault.CheckVault)
	} else if isWriter && !writer.IsValid(status.Now) {
		err = fmt.Errorf("it was a writer of vault %s, and has expired; %w", status.ID, fault.AddWriter)
	} else if err == nil && !named && !isWriter {
		err = fmt.Errorf("it may not audit vault %s; %w", status.ID, fault.AddAuditor.For(account.String()))
	}
	if err != nil {
		e.failf(checkAccount, "%w", err)
	}
}

func (e *examination) checkClock(ctx context.Context) {
	if !e.has(e.node, checkClock) {
		return
	}
	head, err := e.node.Head(ctx)
	switch behind := time.Since(head.Time).Round(time.Second); {
	case err != nil:
		e.failf(checkClock, "%w", err)
	case e.node.Dev():
		e.passf(checkClock, "a development chain keeps its own time, so this machine's clock need not agree with it")
	case behind < -mostAhead:
		e.failf(checkClock, "this machine's clock is at least %s behind the chain's, so schedules fire late: set it by NTP", -behind)
	case behind > mostBehind:
		e.failf(checkClock, "this machine's clock is %s ahead of the newest chain block: set it by NTP, or if it is right, the node is behind", behind)
	default:
		e.passf(checkClock, "this machine's clock agrees with the chain's")
	}
}
