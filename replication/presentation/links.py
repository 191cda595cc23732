"""Outputs link to the site's pages by relative addresses, which lead nowhere in a notebook."""

import re
from html import escape, unescape
from urllib.parse import urljoin

_RELATIVE_LINK = re.compile(r'<a\b([^>]*?)\shref="(?![a-z]+:)([^"]*)"([^>]*)>(.*?)</a>', re.DOTALL)


def relinked(html: str, page_address: str) -> str:
    """Resolve relative links from the page's address. Without one, leave only their words."""

    def resolve(link: re.Match[str]) -> str:
        before, target, after, words = link.groups()
        if page_address:
            address = escape(urljoin(page_address, unescape(target)))
            return f'<a{before} href="{address}"{after}>{words}</a>'
        return words

    return _RELATIVE_LINK.sub(resolve, html)
