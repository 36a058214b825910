package access

import (
	"cmp"
	"errors"
	"net"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Audience says who, besides a vault's owner, may use a route.
type Audience uint8

// The audiences. Writers may use whatever Auditors may, as auditors. Tenants is for the routes that name no vault.
const (
	Owner    Audience = 0
	Auditors Audience = 1 << iota
	Bearers
	Tenants
	Writers
)

const (
	// A caller whom the provider does not know can make it ask the chain this often.
	strangerRate  = 20
	strangerBurst = 100
	maxLimiters   = 1 << 14
	// accountHosts is from how many hosts an account gets its full rate.
	accountHosts = 4
)

// Gate authorises requests and limits their rate.
type Gate struct {
	chains    vaults.Chains
	vaults    *vaults.Registry
	tenants   *tenant.Registry
	permits   *Permits
	perSecond int
	*nonces
	limiters *lru.Cache[string, *rate.Limiter]
	// known says of auditors and writers whether they were let in last time. That spares them the strangers' rate limit,
	// and allows nothing.
	known *lru.Cache[caller, struct{}]
}

// NewGate lets each account make so many requests a second from each host.
func NewGate(store blob.Store, chains vaults.Chains, registry *vaults.Registry, tenants *tenant.Registry, permits *Permits, perSecond int) *Gate {
	return &Gate{chains, registry, tenants, permits, perSecond, newNonces(store), lru.New[string, *rate.Limiter](maxLimiters), lru.New[caller, struct{}](maxLimiters)}
}

// Authorise decides from the headers alone, so that a refusal costs no upload.
func (g *Gate) Authorise(r *Request, who Audience) (err error) {
	if r.ContentLength < 0 {
		return api.Refusef("the request does not state its length")
	}
	target := api.Target{Method: r.Method, URI: r.URL.RequestURI(), Length: r.ContentLength}
	if r.token, r.Signer, err = api.OpenToken(r.Header.Get("Authorization"), target); err != nil {
		return err
	}
	if self := g.chains[0].Client.Address(); r.token.Provider != self {
		return api.Errorf(api.CodeSignAgain, "the request is signed for provider %s, and this is %s", r.token.Provider, self)
	}
	if r.Chain, err = g.chainOf(r); err != nil {
		return err
	}
	var owner common.Address
	if who&Tenants != 0 {
		owner, err = g.identifyTenant(r, who)
	} else if err = g.identify(r, who); err == nil {
		owner = r.Vault.Owner
	}
	if err != nil {
		return err
	}
	if err := g.limitRate(r.Signer, hostOf(r.RemoteAddr)); err != nil {
		return err
	}
	r.tenant = g.tenants.Of(owner)
	return cmp.Or(g.useNonce(r.Context(), r.token, time.Now()), r.parsePath())
}

// limitRate counts each host apart, so that a thief with the same key does not use up the owner's rate.
// The host comes first, so that what it is refused costs the account nothing.
func (g *Gate) limitRate(account common.Address, host string) error {
	if !g.Limiter(account.Hex()+" "+host, g.perSecond, g.perSecond).Allow() {
		return api.Errorf(api.CodeBusy, "account %s has made over %d requests a second", account, g.perSecond)
	}
	if most := accountHosts * g.perSecond; !g.Limiter(account.Hex(), most, most).Allow() {
		return api.Errorf(api.CodeBusy, "account %s has made over %d requests a second from all its hosts", account, most)
	}
	return nil
}

// hostOf takes an IPv6 network as one host, since a machine may have all its addresses.
func hostOf(remote string) string {
	host, _, _ := net.SplitHostPort(remote) // empty for a listener that is not TCP
	if ip := net.ParseIP(host); ip != nil && ip.To4() == nil {
		return ip.Mask(net.CIDRMask(64, 128)).String() + "/64"
	}
	return host
}

// chainOf finds the contract that a request is about.
func (g *Gate) chainOf(r *Request) (*vaults.Chain, error) {
	query := r.URL.Query()
	if !query.Has(api.ContractParameter) {
		return g.chains[0], nil
	}
	var contract common.Address
	if !layout.DecodeHex(contract[:], query.Get(api.ContractParameter)) {
		return nil, api.Refusef("the contract in the query is not %d bytes in hexadecimal", len(contract))
	}
	if chain := g.chains.Of(contract); chain != nil {
		return chain, nil
	}
	return nil, api.Refusef("it does not serve contract %s: ask its operator to add that one", contract)
}

// Limiter is that of an account or a host. The rate and burst apply only to a new one.
func (g *Gate) Limiter(caller string, perSecond, burst int) *rate.Limiter {
	return g.limiters.Add(caller, rate.NewLimiter(rate.Limit(perSecond), burst), 1)
}

// identify finds the request's vault, and checks that the signer is its owner or in the audience.
func (g *Gate) identify(r *Request, who Audience) (err error) {
	var id common.Hash
	if err := r.pathHex("vault", id[:]); err != nil {
		return err
	}
	r.Vault, err = g.vaults.Stored(r.Context(), id)
	if errors.Is(err, blob.ErrNotFound) {
		err = g.atStrangersRate(r, func() (err error) {
			r.Vault, err = g.vaults.Find(r.Context(), id)
			return err
		})
	}
	switch {
	case err != nil || r.ByOwner():
		return err
	case who&Bearers != 0 && r.URL.Query().Has("grant"):
		return g.permits.identifyBearer(r)
	case who&(Auditors|Writers) == 0:
		return api.Errorf(api.CodeDenied, "account %s is not the owner of vault %s", r.Signer, id)
	}
	return g.askChain(r, id, func() error { return identifyDelegate(r, who) })
}

// atStrangersRate runs a check unless too many from the same host have failed.
func (g *Gate) atStrangersRate(r *Request, check func() error) error {
	host := hostOf(r.RemoteAddr)
	limiter := g.Limiter(host, strangerRate, strangerBurst)
	if limiter.Tokens() < 1 {
		return api.Errorf(api.CodeBusy, "too many requests from %s have been refused", host)
	}
	err := check()
	if errors.As(err, new(*api.Error)) {
		limiter.Reserve()
	}
	return err
}
