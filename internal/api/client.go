package api

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

const (
	defaultPatience = 20 * time.Second
	keptConnections = 64
	maxSmallReply   = 16 << 10
)

// Config describes a client.
type Config struct {
	// URL is the provider's. Without a scheme it is HTTP on loopback and HTTPS elsewhere.
	URL string
	// Key signs requests. Info works without one.
	Key *ecdsa.PrivateKey
	// Provider is the account that must answer at URL. If zero, the client takes Info's word.
	Provider common.Address
	// Contract is the one that requests are about. If zero, it is the first that the provider names.
	Contract common.Address
	// CAFile names PEM certificates to trust beside the system's.
	CAFile string
	// Patience is how long a transfer may stand still: 20 seconds if zero.
	Patience time.Duration
	// MostChanges is how many leaves one request adds and removes: MaxChanges if zero.
	MostChanges int
}

// Client talks to one provider, and trusts nothing it says. It is safe for concurrent use.
type Client struct {
	config    Config
	transport *http.Transport
	session   atomic.Pointer[session]

	sent, received atomic.Int64
}

// session is what signing needs to know of the provider.
type session struct {
	info    Info
	learned time.Time
}

// NewClient checks the configuration, and connects only when it is used.
func NewClient(config Config) (*Client, error) {
	var err error
	if config.URL, err = NormalizeURL(config.URL); err != nil {
		return nil, err
	}
	roots, err := trustedRoots(config.CAFile)
	if err != nil {
		return nil, err
	}
	config.Patience = cmp.Or(config.Patience, defaultPatience)
	c := &Client{config: config}
	c.transport = &http.Transport{
		Proxy:                  http.ProxyFromEnvironment,
		DialContext:            c.dial,
		TLSClientConfig:        &tls.Config{RootCAs: roots, MinVersion: tls.VersionTLS12},
		TLSHandshakeTimeout:    config.Patience,
		MaxIdleConnsPerHost:    keptConnections,
		IdleConnTimeout:        time.Minute,
		DisableCompression:     true,
		MaxResponseHeaderBytes: maxSmallReply,
	}
	return c, nil
}

// NormalizeURL gives the one spelling of a provider's URL as people type it.
func NormalizeURL(typed string) (string, error) {
	text := strings.TrimSpace(typed)
	schemeless := !strings.Contains(text, "://")
	if schemeless {
		text = "https://" + text
	}
	parsed, err := url.Parse(text)
	if strings.Contains(text, "@") && (err != nil || parsed.User != nil) {
		return "", fault.Usagef("a provider's URL takes no login: write it as https://host:port or http://host:port")
	}
	if err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" || parsed.Hostname() == "" ||
		parsed.RawQuery != "" || parsed.Fragment != "" {
		return "", fault.Usagef("%q is not a provider's URL: write it as https://host:port or http://host:port", typed)
	}
	parsed.Host = strings.ToLower(parsed.Host)
	if schemeless && IsLoopback(parsed.Hostname()) {
		parsed.Scheme = "http"
	}
	return strings.TrimRight(parsed.String(), "/"), nil
}

func trustedRoots(file string) (*x509.CertPool, error) {
	if file == "" {
		return nil, nil
	}
	certificates, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf("read the provider's certificate authority: %w", err)
	}
	roots, err := x509.SystemCertPool()
	if err != nil {
		roots = x509.NewCertPool()
	}
	if !roots.AppendCertsFromPEM(certificates) {
		return nil, fault.Usagef("%s holds no PEM certificate", file)
	}
	return roots, nil
}

// URL is the provider's URL in its normal form.
func (c *Client) URL() string { return c.config.URL }

// Traffic counts the bytes that have crossed the client's connections, headers included.
func (c *Client) Traffic() (sent, received int64) { return c.sent.Load(), c.received.Load() }

// Close closes idle connections. The client stays usable.
func (c *Client) Close() { c.transport.CloseIdleConnections() }

var infoCall = call{method: http.MethodGet, path: "/info", unsigned: true, limit: maxSmallReply}

// Info asks the provider who it is.
func (c *Client) Info(ctx context.Context) (Info, error) {
	reply, err := c.do(ctx, infoCall)
	if err != nil {
		return Info{}, err
	}
	var info Info
	if json.Unmarshal(reply, &info) != nil || info.Provider == (common.Address{}) {
		return Info{}, c.withURL(Errorf(CodeRefused, "the server there is not a Holdfast provider: check the URL"))
	}
	if info.Version != Version {
		return Info{}, c.withURL(Errorf(CodeRefused, "it speaks version %d, and this release speaks version %d", info.Version, Version))
	}
	if want := c.config.Provider; want != (common.Address{}) && info.Provider != want {
		return Info{}, c.withURL(Errorf(CodeRefused, "it has account %s, but the vault's provider is %s: check the URL, or start it with its own key", info.Provider, want))
	}
	c.session.Store(&session{info, time.Now()})
	return info, nil
}

func (c *Client) withURL(err error) error { return fmt.Errorf("provider %s: %w", c.config.URL, err) }

// badReplyf reports a reply that no honest provider gives.
func (c *Client) badReplyf(format string, args ...any) error {
	return c.withURL(fault.Integrityf(format, args...))
}
