package anchor

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/audit"
)

const (
	// seedDelay is how many chain blocks after its opening a deal's round gets its seed.
	seedDelay = 2
	// What a period takes beside a proof's verification, with a margin.
	paidOpeningGas, escrowGas, postingGas = 90_000, 60_000, 130_000
)

// PeriodGas is a little more than a period of the deal costs the provider, if the vault has few extents.
func (t DealTerms) PeriodGas(scheme audit.Scheme) uint64 {
	if t.JudgeTime != 0 {
		return paidOpeningGas + postingGas
	}
	return paidOpeningGas + proofGas(uint8(scheme), uint32(t.Samples), 0)
}

// Open opens the present period's round, as the provider. An empty vault has no round, so there the result is
// the zero Round, and the period has earned the least price.
func (e Escrow) Open(ctx context.Context, t DealTerms) (Round, Receipt, error) {
	receipt, err := e.change(ctx, t.Vault, node.Call{Data: escrowCalls().PackOpen(t.Vault, t.Number), GasHint: 4 * paidOpeningGas})
	for _, event := range e.c.Domain().eventsOfReceipt(receipt) {
		if event.Opened != nil {
			return *event.Opened, receipt, nil
		}
	}
	return Round{}, receipt, err
}

// Draw gives a deal's round its seed, or returns ErrSeedNotReady. It has a chain that mines on demand get that far.
func (e Escrow) Draw(ctx context.Context, round Round) (Round, error) {
	n, account := e.c.node, e.c.sender.account
	head, err := n.Head(ctx)
	for ; err == nil && head.Number < round.Opened.Block+seedDelay; head, err = n.Head(ctx) {
		if !account.CanAdvance() || head.Number < round.Opened.Block {
			return round, ErrSeedNotReady
		} else if err := account.Advance(ctx, time.Time{}); err != nil {
			return round, err
		}
	}
	if err != nil {
		return round, err
	}
	header, err := n.HeaderAt(ctx, round.Opened.Block+seedDelay)
	if err == nil && !round.trustsSequencer {
		round.header, err = n.EncodedHeader(ctx, header.Hash)
	}
	round.Seed = e.c.Domain().paidSeed(round, header)
	return round, err
}

func (d Domain) paidSeed(round Round, header node.Header) common.Hash {
	randomness := common.BytesToHash(header.Randao)
	if round.trustsSequencer {
		randomness = header.Hash
	}
	return hashWords(word(d.ChainID), addressWord(d.Contract), round.Vault, word(round.Period-1), randomness)
}

// answer posts the proof if the deal and the time allow that, and else has it verified.
func (e Escrow) answer(ctx context.Context, a Answer) (verdict Verdict, err error) {
	given := escrow.PaidAnswer{Challenge: escrow.Challenge(a.Round.binding()), Seed: a.Round.Seed}
	if len(a.Proof) > 0 {
		given.Header, given.Extents, given.Proof = a.Round.header, a.Extents, a.Proof
	}
	send := func(data []byte, hint uint64) (Receipt, error) {
		return e.change(ctx, a.Round.Vault, node.Call{Data: data, GasHint: hint, Reverted: func(gas uint64) { verdict.Gas += gas }})
	}
	receipt, err := Receipt{}, errCannotPost
	if a.Round.onDemand && len(a.Proof) > 0 {
		receipt, err = send(escrowCalls().PackPost(given), 2*postingGas+gasPerByte*uint64(len(a.Extents)))
	}
	if errors.Is(err, errCannotPost) {
		if len(a.Proof) > 0 {
			given.Key = a.Key
		}
		receipt, err = send(escrowCalls().PackProve(given), a.Gas()+escrowGas)
	}
	if verdict.Gas += receipt.Gas; err == nil {
		verdict.Outcome, err = e.outcomeIn(receipt)
	}
	return verdict, err
}

// Judge has the contract verify a round's posted proof, and returns its verdict. Key is the vault's.
// If the proof is wrong, the client's account wins the bounty.
func (e Escrow) Judge(ctx context.Context, r Record, key []byte) (Receipt, Outcome, error) {
	if !r.IsPosted() {
		return Receipt{}, "", fmt.Errorf("round %d has no posted proof", r.Round)
	}
	posted := escrow.PaidAnswer{Challenge: escrow.Challenge(r.opened.binding()), Seed: r.Seed, Key: key, Extents: r.ended.Ended.Extents, Proof: r.proof()}
	receipt, err := e.change(ctx, r.Vault, node.Call{Data: escrowCalls().PackJudge(posted)})
	if err != nil {
		return receipt, "", err
	}
	outcome, err := e.outcomeIn(receipt)
	return receipt, outcome, err
}

func (e Escrow) outcomeIn(receipt Receipt) (Outcome, error) {
	for _, event := range e.c.Domain().eventsOfReceipt(receipt) {
		if event.Ended != nil {
			return event.Ended.Outcome, nil
		}
	}
	return "", e.c.reader.missingEvent(receipt.Block)
}
