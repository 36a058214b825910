package node

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

// Errors to branch on with errors.Is.
var (
	ErrUnreachable = errors.New("cannot reach the chain's node")
	ErrWrongChain  = errors.New("wrong chain")
	ErrReorged     = errors.New("the chain was reorganised or rolled back")
	ErrNoKey       = errors.New("this needs an account key, and the client has none")
	ErrNoFunds     = errors.New("not enough ether")
	ErrFeeCap      = errors.New("gas costs more than the fee cap")
)

// wording lists, in lower case, the ways in which nodes say one thing. They share no error codes.
type wording []string

var (
	saysTryAgain = wording{
		"rate limit", "too many requests", "header not found", "indexing is in progress",
		// Geth's search of the newest logs fails if its index moves on meanwhile.
		"log value pointer", "log value index", "log index epoch",
	}
	saysTooLarge   = wording{"read limit exceeded"}
	saysBeyondHead = wording{"beyond current head"}
	saysReverted   = wording{"revert", "invalid opcode"}
	saysNoFunds    = wording{"insufficient funds"}
	// The nonce is used, by a mined transaction or a waiting one.
	saysNonceUsed = wording{"nonce too low", "replacement transaction underpriced", "oldnonce", "replacementnotallowed", "replace pending"}
	// The node already has this very transaction.
	saysKnown = wording{"already known", "alreadyknown", "already imported", "known transaction"}
)

func (w wording) in(err error) bool {
	return err != nil && slices.ContainsFunc(w, func(phrase string) bool { return strings.Contains(strings.ToLower(err.Error()), phrase) })
}

// isTransient tells a failure to get an answer from an answer that says no.
func isTransient(err error) bool {
	if status, ok := errors.AsType[rpc.HTTPError](err); ok {
		code := status.StatusCode
		return code >= 500 || code == http.StatusTooManyRequests || code == http.StatusRequestTimeout
	}
	_, answered := errors.AsType[rpc.Error](err)
	return !answered || saysTryAgain.in(err)
}

// isFatal reports an error that asking the node something else would not get around.
func isFatal(ctx context.Context, err error) bool {
	return ctx.Err() != nil || errors.Is(err, ErrUnreachable)
}

// Reverted reports that a call failed inside its contract, and returns the revert data if the node gave any.
func Reverted(err error) (data []byte, reverted bool) {
	if detailed, ok := errors.AsType[rpc.DataError](err); ok {
		text, _ := detailed.ErrorData().(string)
		if data, bad := hexutil.Decode(text); bad == nil && len(data) >= 4 {
			return data, true
		}
	}
	return nil, saysReverted.in(err)
}
