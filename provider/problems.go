package provider

import (
	"errors"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

var (
	errStore   = errors.New("use the store")
	errAnswers = errors.New("answer a round")
)

// problem is a reason why the provider can't work. Anyone may read its texts, so unlike the
// error behind it they hold no path, URL or vault.
type problem struct {
	cause error
	// name labels it in metrics, text describes it in /readyz, and refusal explains it to a client.
	name, text, refusal string
}

// problems lists the particular before the general.
var problems = []problem{
	{blob.ErrAway, "store_away", "the store is away: unmounted, emptied or out of reach",
		"its store is away (unmounted or out of reach), which says nothing of the data"},
	{blob.ErrFull, "store_full", "the store is full", "its disk is full"},
	{blob.ErrReadOnly, "store_read_only", "the store is read-only", "its store is read-only"},
	{errStore, "store_failing", "the store does not answer", "its store failed"},
	{anchor.ErrWrongChain, "wrong_chain", "the node serves another chain than at the start", "its node now serves another chain"},
	{anchor.ErrNoContract, "no_contract", "the chain no longer has the contract: it was reset or rolled back",
		"its chain no longer has the contract, so it was reset or rolled back"},
	{anchor.ErrNoFunds, "no_ether", "the account has too little ether to answer a round", "its account has too little ether"},
	{anchor.ErrFeeCap, "fee_cap", "gas costs more than the fee cap", "gas costs more than its fee cap"},
	{errChain, "chain_unreachable", "the chain's node does not answer", "it can't read the chain just now"},
	{errAnswers, "answers_failing", "answering a round keeps failing: the log says why", "it can't answer rounds"},
}

// problemOf is nil for an error that is none of them.
func problemOf(err error) *problem {
	for i := range problems {
		if errors.Is(err, problems[i].cause) {
			return &problems[i]
		}
	}
	return nil
}
