package anchor

import (
	"context"
	"sync"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/bindings"
)

// Answer is a provider's reply to a round. With no Proof it concedes, and needs only Round.
type Answer struct {
	Round   Round
	Key     []byte // as in the vault's terms
	Extents []byte // of the state that the round pinned
	Proof   []byte
}

func (a Answer) binding() bindings.Answer {
	b := bindings.Answer{Challenge: a.Round.binding(), Seed: a.Round.Seed}
	if len(a.Proof) > 0 {
		b.Key, b.Scope, b.Extents, b.Proof = a.Key, a.Round.Scope, a.Extents, a.Proof
	}
	return b
}

// Answer submits a proof, and returns the contract's verdict: Passed or Failed. After
// ErrReorged or ErrNoRound the round must be read again. A deal's round needs its seed from Escrow.Draw.
// If the deal is judged on demand, the proof is only Posted where the contract allows that.
func (c *Client) Answer(ctx context.Context, answer Answer) (Outcome, error) {
	verdicts, errs := c.AnswerBatch(ctx, []Answer{answer})
	return verdicts[0], errs[0]
}

// AnswerBatch answers rounds on any vaults in as few transactions as fit. Both results are as
// long as answers: each answer either has its verdict or its error.
func (c *Client) AnswerBatch(ctx context.Context, answers []Answer) ([]Outcome, []error) {
	verdicts, errs := c.SendAnswers(ctx, answers)
	outcomes := make([]Outcome, len(answers))
	for i, verdict := range verdicts {
		outcomes[i] = verdict.Outcome
	}
	return outcomes, errs
}

// Verdict is what came of an answer.
type Verdict struct {
	Outcome Outcome
	// Gas is the answer's part of its transactions', those that failed included. One that the contract passed over has a part too.
	Gas uint64
}

// SendAnswers is AnswerBatch, and also says what each answer cost.
func (c *Client) SendAnswers(ctx context.Context, answers []Answer) ([]Verdict, []error) {
	verdicts, errs := make([]Verdict, len(answers)), make([]error, len(answers))
	var entries []bindings.Answer
	var places []int // of the entries among the answers
	var paid sync.WaitGroup
	defer paid.Wait()
	for i, answer := range answers {
		if answer.Round.Deal != 0 {
			paid.Go(func() { verdicts[i], errs[i] = c.Escrow().answer(ctx, answer) })
		} else {
			entries, places = append(entries, answer.binding()), append(places, i)
		}
	}
	events, refusals := sendBatch(ctx, c.sender, entries, batching[bindings.Answer]{
		event: topic("Ended"), one: holdfast.PackAnswer, many: holdfast.PackAnswerBatch, cost: answerCost,
		spent: func(entry int, gas uint64) { verdicts[places[entry]].Gas = gas },
	})
	for entry, e := range events {
		if errs[places[entry]] = refusals[entry]; e.Ended != nil {
			verdicts[places[entry]].Outcome = e.Ended.Outcome
		}
	}
	return verdicts, errs
}

// Gas is a little more than the answer needs.
func (a Answer) Gas() uint64 {
	gas, _ := answerCost(a.binding())
	return gas
}

// AnswerGas is a little more than a proof for the round needs, if its vault has few extents.
func (r Round) AnswerGas() uint64 { return proofGas(r.Scheme, r.Samples, len(r.Scope)) }

const (
	concessionGas = 180_000
	gasPerByte    = 100
)

func proofGas(scheme uint8, samples uint32, bytes int) uint64 {
	perSample := uint64(320)
	if audit.Scheme(scheme) == audit.BLS {
		perSample = 22_000
	}
	return 400_000 + perSample*uint64(samples) + gasPerByte*uint64(bytes)
}

// answerCost is a little more than an answer needs.
func answerCost(a bindings.Answer) (gas uint64, size int) {
	size = 800 + len(a.Key) + len(a.Scope) + len(a.Extents) + len(a.Proof)
	if len(a.Proof) == 0 {
		return concessionGas, size
	}
	return proofGas(a.Challenge.Scheme, a.Challenge.Samples, len(a.Scope)+len(a.Extents)), size
}
