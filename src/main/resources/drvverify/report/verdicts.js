// An Allure plugin. It names the statuses by our verdicts, shows the page's templates as tabs, and keeps the trees in
// the order of the feature files.
(function () {
    'use strict';
    const api = allure.api;

    const overview = document.getElementById('drv-overview');

    api.addTranslation('en', overview.dataset.audit === 'true' ? {
        tab: {suites: {name: 'Tests'}, categories: {name: 'Failures'}}
    } : {
        status: {passed: 'Confirmed', unknown: 'Discrepancy', failed: 'Failed', broken: 'Broken', skipped: 'Timing'},
        tab: {suites: {name: 'Scenarios'}, categories: {name: 'Discrepancies'}}
    });

    /** An anchor names either a place to scroll to, or the statements to show alone. */
    function go(page, anchor) {
        const articles = Array.from(page.querySelectorAll('article'));
        const filtered = Boolean(anchor) && articles.some(article => article.dataset.filter === anchor);
        page.classList.toggle('filtering', filtered);
        articles.forEach(article => article.classList.toggle('chosen', filtered && article.dataset.filter === anchor));
        page.querySelectorAll('.target').forEach(old => old.classList.remove('target'));
        const target = Array.from(page.querySelectorAll('[id]')).find(element => element.id === anchor);
        if (target) {
            target.classList.add('target');
            [target.closest('details'), target.querySelector('details')].filter(Boolean).forEach(list => list.open = true);
            target.scrollIntoView();
        }
    }

    // A page and its scroll position outlive its view, so that Back returns to the cell that was clicked.
    const left = new Map();
    let followedLink = false;
    document.addEventListener('click', event => {
        const link = event.target.closest('a[href^="#"]');
        followedLink = Boolean(link) && link.hash !== location.hash;
        if (followedLink) {
            left.set(location.hash, document.querySelector('.app__content').scrollTop);
        }
    }, true);
    window.addEventListener('hashchange', () => setTimeout(() => followedLink = false));

    // Nothing can be opened on paper.
    window.addEventListener('beforeprint', () => {
        const closed = document.querySelectorAll('.drv details:not([open])');
        closed.forEach(list => list.open = true);
        window.addEventListener('afterprint', () => closed.forEach(list => list.open = false), {once: true});
    });

    function layoutOf(template) {
        const page = document.createElement('div');
        page.className = 'drv page';
        page.append(document.importNode(template.content, true));
        const View = Backbone.Marionette.View.extend({
            template: () => '',
            onRender() {
                this.el.append(page);
                const scroll = followedLink ? undefined : left.get(location.hash);
                setTimeout(() => {
                    go(page, this.options.anchor);
                    if (scroll !== undefined && page.isConnected) {
                        page.closest('.app__content').scrollTop = scroll;
                    }
                });
            }
        });
        return anchor => {
            const layout = new allure.components.AppLayout();
            layout.getContentView = () => new View({anchor});
            layout.shouldKeepState = () => false;
            return layout;
        };
    }

    const allureTabs = api.tabs.splice(0);
    // Under Allure's own name for the first tab, which is empty, its widgets would be drawn too.
    api.addTab('verdict', {title: 'Verdict', icon: 'fa fa-home', route: '', onEnter: layoutOf(overview)});
    api.tabs[0].tabName = '';
    [['statements', 'Statements', 'list'], ['tables', 'Tables', 'table'], ['figures', 'Figures', 'line-chart']]
        .forEach(([name, title, icon]) => {
            const template = document.getElementById('drv-' + name);
            if (template.content.hasChildNodes()) {
                api.addTab(name, {title, icon: 'fa fa-' + icon, route: name + '(/)(:anchor)', onEnter: layoutOf(template)});
            }
        });
    ['suites', 'categories'].forEach(name => api.tabs.push(allureTabs.find(tab => tab.tabName === name)));

    // Allure sorts groups by name alone.
    const places = new Map(overview.dataset.order.split(' ').map((id, place) => [id, place]));
    const place = node => node.children ? Math.min(...node.children.map(place)) : places.get(node.uid);
    const trees = allure.components.TreeLayout.prototype;
    const initialize = trees.initialize;
    trees.initialize = function (options) {
        initialize.call(this, options);
        const arrange = this.tree.applyFilterAndSorting.bind(this.tree);
        this.tree.applyFilterAndSorting = filter => arrange(filter, (a, b) => place(a) - place(b));
    };

    // Browsers break a line after the hyphen of 1e-3, in Allure's text as in ours.
    const NUMBER = /((?:-?\d[\d.]*)?e-\d+|-\d[\d.]*)/;

    function keepNumbersWhole(root) {
        const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
        const texts = [];
        while (walker.nextNode()) {
            if (NUMBER.test(walker.currentNode.data) && !walker.currentNode.parentElement.closest('.value')) {
                texts.push(walker.currentNode);
            }
        }
        texts.forEach(text => {
            const whole = document.createElement('span');
            whole.append(...text.data.split(NUMBER).map((part, i) =>
                i % 2 ? Object.assign(document.createElement('span'), {className: 'value', textContent: part}) : part));
            text.replaceWith(whole);
        });
    }

    const content = document.getElementById('content');
    new MutationObserver(() => {
        keepNumbersWhole(content);
        content.querySelectorAll('img[data-plot]:not([src])').forEach(image =>
            image.src = 'data:image/svg+xml;base64,' + window.reportData['data/attachments/' + image.dataset.plot]);
    }).observe(content, {childList: true, subtree: true});
})();
