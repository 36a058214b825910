package api

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/proxylimit"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

const (
	attempts  = 5
	busyPause = 250 * time.Millisecond
	// After the last write the kernel may still hold this much, and a slow link takes it at this rate.
	socketBuffer = 4 << 20
	slowLinkRate = 64 << 10
	maxMessage   = 500
)

var (
	errStalled  = errors.New("stalled")
	errOverlong = errors.New("overlong")
)

// call is one request. Every request is safe to repeat.
type call struct {
	method, path string
	// body is covered by the signature, and pack, which follows it, by its root.
	body, pack []byte
	// message, unless nil, is sent as the body, in RLP.
	message  any
	unsigned bool
	// work is how long the provider may think, in multiples of the client's patience, beyond the first.
	work int
	// limit is the most bytes in the reply, which goes into buffer if there is one.
	limit  int
	buffer []byte
}

// permanent marks a failure to reach the provider that trying again at once would not mend.
type permanent struct{ error }

func (p permanent) Unwrap() error { return p.error }

// do makes a call, and repeats it through passing faults.
func (c *Client) do(ctx context.Context, request call) (_ []byte, err error) {
	if request.message != nil {
		if request.body, err = rlp.EncodeToBytes(request.message); err != nil {
			return nil, err
		}
	}
	var busySince time.Time
	for failures, backoff := 0, (retry.Policy{First: 50 * time.Millisecond}).Start(); ; {
		sent, authorization := request, ""
		if !request.unsigned {
			if sent, authorization, err = c.sign(ctx, request); err != nil {
				return nil, err
			}
		}
		reply, err := c.attempt(ctx, sent, authorization)
		var refusal *Error
		switch {
		case err == nil:
			return reply, nil
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case errors.Is(err, errOverlong):
			return nil, c.badReplyf("its reply is longer than the %d bytes that were asked for", request.limit)
		case !errors.As(err, &refusal), errors.As(err, new(permanent)):
			return nil, c.withURL(err)
		}
		var pause time.Duration
		switch refusal.Code {
		case CodeBusy:
			if busySince.IsZero() {
				busySince = time.Now()
			}
			if pause = busyPause; time.Since(busySince) > 3*c.config.Patience {
				failures = attempts
			}
		case CodeSignAgain:
			c.session.Store(nil)
			backoff.Next() // It counts as a failure, though no pause is needed.
			failures++
		case CodeUnavailable, codeMisrouted:
			pause, failures = backoff.Next(), failures+1
		default:
			failures = attempts
		}
		if failures >= attempts {
			return nil, c.withURL(err)
		}
		if retry.Sleep(ctx, pause) != nil {
			return nil, ctx.Err()
		}
	}
}

func (r call) target() Target {
	return Target{r.method, Prefix + r.path, int64(len(r.body) + len(r.pack))}
}

// sign dates the request by the provider's clock, so that the two clocks need not agree.
// It returns the request with its contract named, where the provider would take it for another's.
func (c *Client) sign(ctx context.Context, request call) (_ call, authorization string, err error) {
	if c.config.Key == nil {
		return request, "", errors.New("the client has no key to sign requests with")
	}
	known := c.session.Load()
	if known == nil {
		info, err := c.Info(ctx)
		if err != nil {
			return request, "", err
		}
		known = &session{info, time.Now()}
	}
	if contract := c.domainAt(known.info).Contract; contract != known.info.Contract {
		separator := "?"
		if strings.Contains(request.path, separator) {
			separator = "&"
		}
		request.path += fmt.Sprintf("%s%s=%x", separator, ContractParameter, contract[:])
	}
	token := Token{
		Provider: known.info.Provider, Session: known.info.Session,
		Time:   known.info.Time + int64(time.Since(known.learned).Seconds()),
		Digest: sha256.Sum256(request.body),
	}
	_, _ = rand.Read(token.Nonce[:]) // never fails
	authorization, err = token.Sign(request.target(), c.config.Key)
	return request, authorization, err
}

// attempt sends the request once. It follows no redirect, and gives up when nothing moves.
func (c *Client) attempt(ctx context.Context, request call, authorization string) ([]byte, error) {
	target, patience := request.target(), c.config.Patience
	thinking := patience*time.Duration(1+request.work) + time.Duration(min(target.Length, socketBuffer))*time.Second/slowLinkRate
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(thinking, func() { cancel(errStalled) })
	defer watchdog.Stop()

	outgoing, err := http.NewRequestWithContext(ctx, target.Method, c.config.URL+target.URI, http.NoBody)
	if err != nil {
		return nil, err
	}
	if authorization != "" {
		outgoing.Header.Set("Authorization", authorization)
	}
	if target.Length > 0 {
		body := &upload{parts: net.Buffers{request.body, request.pack}, progress: func(finished bool) {
			if finished {
				watchdog.Reset(thinking)
			} else {
				watchdog.Reset(patience + writeChunk*time.Second/slowLinkRate)
			}
		}}
		defer func() { _ = body.Close() }()
		outgoing.Body, outgoing.ContentLength = body, target.Length
	}
	response, err := c.transport.RoundTrip(outgoing)
	if err != nil {
		return nil, unreachable(ctx, err)
	}
	defer func() { _ = response.Body.Close() }()
	watchdog.Reset(patience)
	if response.StatusCode != http.StatusOK {
		text, _ := io.ReadAll(io.LimitReader(response.Body, maxSmallReply)) // the status alone says enough
		refusal := parseError(response.StatusCode, text, target.Length)
		if errors.Is(refusal, ErrNotFound) && response.Header.Get(ProviderHeader) == "" && !c.reachesProvider(ctx, request) {
			return nil, misrouted(text)
		}
		return nil, refusal
	}
	// A provider sends JSON only when it is asked who it is, and never a page.
	if kind := response.Header.Get("Content-Type"); response.Header.Get(ProviderHeader) == "" && !request.unsigned &&
		(strings.HasPrefix(kind, "text/html") || strings.HasPrefix(kind, "application/json")) {
		return nil, Errorf(codeMisrouted, "the reply is not a provider's, but %s: check that it is running behind its proxy", printable(kind))
	}
	body := &download{body: response.Body, progress: func() { watchdog.Reset(patience) }}
	reply, err := request.receive(body, response.ContentLength)
	if err != nil && !errors.Is(err, errOverlong) {
		return nil, unreachable(ctx, err)
	}
	return reply, err
}

// reachesProvider tells an older provider's admission of a loss from a gateway's error, which may
// be JSON of the same form: the gateway has the same to say of the provider's info.
func (c *Client) reachesProvider(ctx context.Context, refused call) bool {
	if refused.unsigned {
		return false
	}
	reply, err := c.attempt(ctx, infoCall, "")
	var info Info
	return err == nil && json.Unmarshal(reply, &info) == nil && info.Version == Version
}

func misrouted(body []byte) *Error {
	return Errorf(codeMisrouted, "it answered HTTP 404 (%s): check that the URL is a Holdfast provider's, and that it is running",
		cmp.Or(printable(string(body)), http.StatusText(http.StatusNotFound)))
}

// receive reads a reply of the given length, which is -1 if a proxy has dropped it.
func (r call) receive(body io.Reader, length int64) ([]byte, error) {
	if length > int64(r.limit) {
		return nil, errOverlong
	}
	if length < 0 {
		reply, err := io.ReadAll(io.LimitReader(body, int64(r.limit)+1))
		if len(reply) > r.limit {
			return nil, errOverlong
		}
		return append(r.buffer[:0], reply...), err
	}
	if r.buffer == nil {
		r.buffer = make([]byte, length)
	}
	_, err := io.ReadFull(body, r.buffer[:length])
	return r.buffer[:length], err
}

func unreachable(ctx context.Context, err error) error {
	var network net.Error
	switch cause := printable(err.Error()); {
	case errors.Is(context.Cause(ctx), errStalled):
		return permanent{Errorf(CodeUnavailable, "it has stalled, and no reply came in time")}
	case errors.As(err, new(*tls.CertificateVerificationError)):
		return permanent{fmt.Errorf("%w: if it has a private authority, %w", Errorf(CodeUnavailable, "its certificate is not trusted (%s)", cause), fault.NameAuthority)}
	case errors.As(err, new(tls.RecordHeaderError)):
		return permanent{Errorf(CodeUnavailable, "it does not speak TLS: start its URL with http://")}
	case errors.As(err, &network) && network.Timeout():
		return permanent{Errorf(CodeUnavailable, "it can't be reached (%s): check that it is running, and its URL", cause)}
	default:
		return Errorf(CodeUnavailable, "it can't be reached (%s): check that it is running, and its URL", cause)
	}
}

// parseError reads a refusal, which may also come from a proxy or from some other server.
func parseError(status int, body []byte, sent int64) *Error {
	var refusal Error
	switch coded := json.Unmarshal(body, &refusal) == nil && refusal.Code != ""; {
	case status == http.StatusRequestEntityTooLarge && refusal.Code != CodeTooLarge: // A gateway may have codes of its own.
		return Errorf(CodeTooLarge, "%s", proxylimit.Explain("it", sent))
	case coded:
		return &Error{refusal.Code, printable(refusal.Message)}
	case status == http.StatusNotFound:
		return misrouted(body)
	case status == http.StatusTooManyRequests:
		return Errorf(CodeBusy, "it is busy (HTTP %d)", status)
	case status >= http.StatusInternalServerError:
		return Errorf(CodeUnavailable, "it answered HTTP %d: %s", status, printable(string(body)))
	case status >= http.StatusMultipleChoices && status < http.StatusBadRequest:
		return Errorf(CodeRefused, "it answered with a redirect, which is never followed: give the provider's own URL")
	}
	return Errorf(CodeRefused, "it answered HTTP %d (%s): check that the URL is a Holdfast provider's", status,
		cmp.Or(printable(string(body)), http.StatusText(status)))
}

// printable shortens a stranger's text, and keeps it from driving the terminal.
func printable(text string) string {
	if text = strings.TrimSpace(text); len(text) > maxMessage {
		text = text[:maxMessage] + "..."
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return '?'
	}, text)
}
