// Package doctor checks what a home depends on, and says what to do about each fault. It sends no transaction and no
// alert. A check that an earlier fault prevents is reported as failed, never left out.
package doctor

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/operator"
	"github.com/holdfast-audit/holdfast/internal/watch"
	"github.com/holdfast-audit/holdfast/vault"
)

// The checks, in their order. Each gives at least one finding.
const (
	checkNode     = "node"
	checkChain    = "chain"
	checkContract = "contract"
	checkAccount  = "account"
	checkClock    = "clock"
	checkStore    = "store"
	checkWebhook  = "webhook"
)

// patience bounds each check, so that one which hangs is reported too.
const patience = 30 * time.Second

// Finding is the result of one check.
type Finding struct {
	Check string
	// Warning marks one that is OK, in that things work, but that calls for attention all the same.
	OK, Warning bool
	// Detail says what was found and what to do. It is an error so that it can wrap a fault.Remedy.
	Detail error
}

// Setting is a value, or why the home's settings don't give one.
type Setting[T any] struct {
	Value T
	Err   error
}

// Home is what there is to check.
type Home struct {
	Dir  string
	Node Setting[anchor.Config]
	// Contracts has one, but for a provider of several.
	Contracts Setting[[]common.Address]
	// Owner is the key of an owner's account, and Account that of a provider or an auditor. Each is nil in a home without it.
	Owner, Account Setting[*ecdsa.PrivateKey]
	// Store is a provider's, and else nil.
	Store Setting[*operator.Store]
	// Vault is set in an owner's home that has one.
	Vault func(context.Context) (vault.Config, error)
	// Auditor has the vaults that the home audits for others, and where its alerts go.
	Auditor Setting[auditor.Config]
}

// examination runs the checks, each on what those before it have found to work.
type examination struct {
	Home
	report func(Finding)
	last   string // the check that was reported last
	// node is nil if that can't be reached, and contract if there is none.
	node, contract *anchor.Client
}

// Examine reports each finding as it is made.
func Examine(ctx context.Context, home Home, report func(Finding)) {
	e := &examination{Home: home}
	e.report = func(f Finding) {
		e.last = f.Check
		report(f)
	}
	for _, check := range []func(context.Context){e.checkNode, e.checkChain, e.checkContract, e.checkAccount, e.checkClock, e.checkStore, e.checkAlerts} {
		limited, cancel := context.WithTimeoutCause(ctx, patience, errors.New("no answer came in time"))
		if ctx.Err() == nil {
			check(limited)
		}
		cancel()
	}
	for _, client := range []*anchor.Client{e.node, e.contract} {
		if client != nil {
			client.Close()
		}
	}
}

func (e *examination) passf(check, format string, args ...any) {
	e.report(Finding{Check: check, OK: true, Detail: fmt.Errorf(format, args...)})
}

func (e *examination) failf(check, format string, args ...any) {
	e.report(Finding{Check: check, Detail: fmt.Errorf(format, args...)})
}

// has reports a check as not made if the client that it needs is nil.
func (e *examination) has(client *anchor.Client, check string) bool {
	if e.node == nil {
		e.failf(check, "not checked, since that needs the node")
	} else if client == nil {
		e.failf(check, "not checked, since that needs the contract")
	}
	return client != nil
}

func (e *examination) checkAlerts(ctx context.Context) {
	for _, check := range watch.CheckAlerts(ctx, e.Dir, e.Auditor.Value) {
		e.report(Finding{Check: checkWebhook, OK: check.OK, Detail: errors.New(strings.TrimPrefix(check.Name+": "+check.Detail, checkWebhook+": "))})
	}
}
