// Package webhook posts JSON messages to one URL, in order and with retries.
package webhook

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

const (
	queueLength    = 16384 // Room for every vault of a large auditor to fail at once.
	attempts       = 12
	longestPause   = 5 * time.Minute
	requestTimeout = 10 * time.Second
	flushTimeout   = 5 * time.Second
)

// Sender delivers messages. Chat services keep a secret in the URL's path or
// query, so nothing but its host is ever logged or returned.
type Sender struct {
	url        *url.URL
	log        zerolog.Logger
	client     *http.Client
	queue      chan []byte
	firstPause time.Duration

	// Delivered and Dropped count messages.
	Delivered, Dropped atomic.Uint64
}

// New checks the URL. One without a scheme is refused, as a guess might send its secret in the clear.
func New(rawURL string, log zerolog.Logger) (*Sender, error) {
	target, err := url.Parse(strings.TrimSpace(rawURL))
	if err != nil || target.Host == "" || target.Scheme != "http" && target.Scheme != "https" {
		return nil, fault.Usagef("the webhook must be a URL that starts with https:// or http://")
	}
	return &Sender{
		url: target, log: log.With().Str("webhook", target.Host).Logger(),
		queue: make(chan []byte, queueLength), firstPause: time.Second,
		client: &http.Client{
			Timeout: requestTimeout,
			// Following a redirect would turn the POST into a GET, and lose the message quietly.
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		},
	}, nil
}

// Send queues a message, and never blocks.
func (s *Sender) Send(message any) {
	body, err := json.Marshal(message)
	if err != nil {
		s.drop(err)
		return
	}
	select {
	case s.queue <- body:
	default:
		s.drop(errors.New("too many alerts are waiting"))
	}
}

// Run delivers messages until ctx ends, and then gives those still waiting a few seconds.
func (s *Sender) Run(ctx context.Context) {
	flush, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer cancel()
	defer context.AfterFunc(ctx, func() { time.AfterFunc(flushTimeout, cancel) })()
	for ctx.Err() == nil || len(s.queue) > 0 {
		select {
		case body := <-s.queue:
			if err := s.deliver(flush, body); err != nil {
				s.drop(err)
			} else {
				s.Delivered.Add(1)
			}
		case <-ctx.Done():
		}
	}
}

func (s *Sender) drop(err error) {
	s.Dropped.Add(1)
	s.log.Error().Err(err).Msg("an alert was not delivered")
}

func (s *Sender) deliver(ctx context.Context, body []byte) error {
	pauses := retry.Policy{First: s.firstPause, Longest: longestPause}.Start()
	for attempt := 1; ; attempt++ {
		err := s.post(ctx, body)
		refused, isRefusal := errors.AsType[*refusal](err)
		if err == nil || isRefusal && !refused.temporary() || attempt == attempts || ctx.Err() != nil {
			return err
		}
		pause := pauses.Next()
		if isRefusal && refused.retryAfter > pause { // The pauses then grow from the one that the server asked for.
			pauses = retry.Policy{First: min(refused.retryAfter, longestPause), Longest: longestPause}.Start()
			pause = pauses.Next()
		}
		s.log.Warn().Err(err).Stringer("retry_in", pause).Msg("the webhook did not take an alert")
		if retry.Sleep(ctx, pause) != nil {
			return err
		}
	}
}

func (s *Sender) post(ctx context.Context, body []byte) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, s.url.String(), bytes.NewReader(body))
	if err != nil {
		return withoutURL(err)
	}
	request.Header.Set("Content-Type", "application/json")
	response, err := s.client.Do(request)
	if err != nil {
		return withoutURL(err)
	}
	_ = response.Body.Close()
	if response.StatusCode/100 == 2 {
		return nil
	}
	seconds, _ := strconv.ParseUint(response.Header.Get("Retry-After"), 10, 16)
	return &refusal{response.StatusCode, time.Duration(seconds) * time.Second}
}

func withoutURL(err error) error {
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		return wrapped.Err
	}
	return err
}

type refusal struct {
	status     int
	retryAfter time.Duration
}

func (r *refusal) Error() string {
	return fmt.Sprintf("it answered %d %s", r.status, http.StatusText(r.status))
}

func (r *refusal) temporary() bool {
	return r.status >= 500 || r.status == http.StatusRequestTimeout || r.status == http.StatusTooManyRequests
}
