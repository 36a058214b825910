package api

import (
	"context"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// MaxParamsBytes bounds a vault's params in every scheme.
const MaxParamsBytes = 256 << 10

// Registration is the body of Client.Register: anchor.Terms, with periods in seconds, and the params.
type Registration struct {
	Owner, Provider                                 common.Address
	Salt                                            common.Hash
	Scheme                                          uint8
	Key                                             []byte
	Window, MinInterval, MaxSamples, MaxGap, Notice uint32
	Note                                            []byte
	Params                                          []byte
}

// Terms are those that the registration asks for.
func (r Registration) Terms() anchor.Terms {
	period := func(seconds uint32) time.Duration { return time.Duration(seconds) * time.Second }
	return anchor.Terms{
		Owner: r.Owner, Provider: r.Provider, Salt: r.Salt, Scheme: r.Scheme, Key: r.Key, MaxSamples: r.MaxSamples, Note: r.Note,
		Window: period(r.Window), MinInterval: period(r.MinInterval), MaxGap: period(r.MaxGap), Notice: period(r.Notice),
	}
}

// Register has the provider store a vault's terms and params, and returns its signature of the
// terms, verified for the chain and contract in its Info. Calling it again restores what was lost.
func (c *Client) Register(ctx context.Context, terms anchor.Terms, params []byte) ([]byte, error) {
	if err := terms.Validate(); err != nil {
		return nil, err
	}
	seconds := func(period time.Duration) uint32 { return uint32(period / time.Second) }
	signature, err := c.do(ctx, call{method: http.MethodPost, path: "/vaults", limit: maxSmallReply, message: Registration{
		terms.Owner, terms.Provider, terms.Salt, terms.Scheme, terms.Key, seconds(terms.Window), seconds(terms.MinInterval),
		terms.MaxSamples, seconds(terms.MaxGap), seconds(terms.Notice), terms.Note, params,
	}})
	if err != nil {
		return nil, err
	}
	return signature, c.checkSignature(ctx, terms, signature)
}

func (c *Client) checkSignature(ctx context.Context, message anchor.Message, signature []byte) error {
	if known := c.session.Load(); known != nil && c.isSigned(known.info, message, signature) {
		return nil
	}
	info, err := c.Info(ctx) // it may serve another chain or contract by now
	if err == nil && !c.isSigned(info, message, signature) {
		return c.badReplyf("its signature is not valid")
	}
	return err
}

func (c *Client) isSigned(by Info, message anchor.Message, signature []byte) bool {
	return c.domainAt(by).Check(message, signature, by.Provider) == nil
}

// domainAt is the chain and contract that this client's requests are about, at such a provider.
func (c *Client) domainAt(provider Info) anchor.Domain {
	if wanted := (anchor.Domain{ChainID: provider.ChainID, Contract: c.config.Contract}); provider.Serves(wanted) {
		return wanted
	}
	return anchor.Domain{ChainID: provider.ChainID, Contract: provider.Contract}
}

// Params fetches the vault's params, unverified.
func (v Vault) Params(ctx context.Context) ([]byte, error) {
	return v.client.do(ctx, call{method: http.MethodGet, path: v.path("/params"), limit: MaxParamsBytes})
}

// PutParams is Register for a vault that is on chain, and so needs no terms. An auditor may call it.
func (v Vault) PutParams(ctx context.Context, params []byte) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/params"), body: params})
	return err
}
