package provider

import (
	"errors"
	"net"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// access says who, beside a vault's owner, may use a route.
type access uint8

const (
	forOwner    access = 0
	forAuditors access = 1 << iota
	forHolders
	// forTenants is for the one route that has no vault yet.
	forTenants
)

// A caller whom the provider does not know can make it ask the chain this often.
const (
	strangerRate  = 20
	strangerBurst = 100
)

// authorise decides from the headers alone, so that a refusal costs no upload.
func (s *Server) authorise(r *request, who access) (err error) {
	if r.ContentLength < 0 {
		return refusef("the request does not state its length")
	}
	target := api.Target{Method: r.Method, URI: r.URL.RequestURI(), Length: r.ContentLength}
	if r.token, r.signer, err = api.OpenToken(r.Header.Get("Authorization"), target); err != nil {
		return err
	}
	if r.token.Provider != s.address {
		return api.Errorf(api.CodeSignAgain, "the request is signed for provider %s, and this is %s", r.token.Provider, s.address)
	}
	owner := r.signer
	if who == forTenants {
		err = s.requireTenant(r.Context(), owner)
	} else if err = s.identify(r, who); err == nil {
		owner = r.vault.Owner
	}
	if err != nil {
		return err
	}
	perSecond := s.config.Limits.RequestsPerSecond
	if !s.limiter(r.signer.Hex(), perSecond, perSecond).Allow() {
		return api.Errorf(api.CodeBusy, "account %s has made over %d requests a second", r.signer, perSecond)
	}
	r.memory = s.tenant(owner).memory
	return s.nonces.Admit(r.Context(), r.token, time.Now())
}

func (s *Server) limiter(caller string, perSecond, burst int) *rate.Limiter {
	return s.limiters.Add(caller, rate.NewLimiter(rate.Limit(perSecond), burst), 1)
}

// identify finds the request's vault, and the signer's place in it.
func (s *Server) identify(r *request, who access) (err error) {
	var id common.Hash
	if err := r.hexValue("vault", id[:]); err != nil {
		return err
	}
	r.vault, err = s.storedVault(r.Context(), id)
	if errors.Is(err, blob.ErrNotFound) {
		err = s.atStrangersRate(r, func() (err error) {
			r.vault, err = s.findVault(r.Context(), id)
			return err
		})
	}
	switch {
	case err != nil || r.byOwner():
		return err
	case who&forHolders != 0 && r.URL.Query().Has("grant"):
		return s.identifyHolder(r)
	case who&forAuditors == 0:
		return api.Errorf(api.CodeDenied, "account %s is not the owner of vault %s", r.signer, id)
	}
	if known := r.vault.auditors.Load(); known != nil && slices.Contains(*known, r.signer) {
		return s.identifyAuditor(r)
	}
	return s.atStrangersRate(r, func() error { return s.identifyAuditor(r) })
}

// atStrangersRate runs a check unless too many from the same host have failed.
func (s *Server) atStrangersRate(r *request, check func() error) error {
	host, _, _ := net.SplitHostPort(r.RemoteAddr) // empty for a listener that is not TCP
	limiter := s.limiter(host, strangerRate, strangerBurst)
	if limiter.Tokens() < 1 {
		return api.Errorf(api.CodeBusy, "too many requests from %s have been refused", host)
	}
	err := check()
	if errors.As(err, new(*api.Error)) {
		limiter.Reserve()
	}
	return err
}

// identifyAuditor asks the chain each time, so that a removal holds at once.
func (s *Server) identifyAuditor(r *request) error {
	auditors, err := s.chain.auditors(r.Context(), r.vault.id)
	if err != nil && !errors.Is(err, errNotOurs) {
		return err
	}
	r.vault.auditors.Store(&auditors)
	if !slices.Contains(auditors, r.signer) {
		return api.Errorf(api.CodeDenied, "account %s is neither the owner of vault %s nor an auditor that it named", r.signer, r.vault.id)
	}
	return nil
}
